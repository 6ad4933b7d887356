import type { ParseView, Settings } from '../../src-main/workbench/api.ts';

/** Tags that go without saying under a word. The inspector shows them all. */
const UNMARKED = new Set(['A3sg', 'Pnon', 'Pos', 'Nom', 'Zero']);

/** What stands under a word. */
export function labelOf({ root, groups }: ParseView, style: Settings['labels']): string {
  const last = groups[groups.length - 1];
  if (style === 'category') return last[0];
  const short = (tags: readonly string[]): string =>
    tags
      .flatMap((tag) => (UNMARKED.has(tag) || tag.startsWith('XPOS=') ? [] : tag.slice(tag.indexOf('=') + 1)))
      .join(' ');
  return style === 'tags' ? short(last) : `${root}\n${groups.map(short).join(' › ')}`;
}
