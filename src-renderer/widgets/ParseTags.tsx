import { Fragment, type ReactElement } from 'react';
import type { ParseView, TagInfo } from '../../src-main/workbench/api.ts';
import { currentLanguage } from '../language/strings.ts';
import { useCatalogue } from '../shell/session.ts';

export function explain(tags: readonly TagInfo[], tag: string): string | undefined {
  const info = tags.find((known) => known.tag === tag) ?? tags.find((known) => known.aliases.includes(tag));
  return info && `${tag}: ${info[currentLanguage()]}`;
}

/** A parse as its root and tags, each tag explained on hover. What any of the `rivals` lacks is stressed. */
export function ParseTags({ parse, rivals = [] }: { parse: ParseView; rivals?: readonly ParseView[] }): ReactElement {
  const { tags } = useCatalogue();
  const telling = (tag: string): boolean => rivals.some((rival) => !rival.groups.some((group) => group.includes(tag)));
  return (
    <span className="parse">
      <span lang="tr" className={rivals.some(({ root }) => root !== parse.root) ? 'root telling' : 'root'}>
        {parse.root}
      </span>
      {parse.groups.map((group, at) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a parse never changes, and its groups may repeat
        <Fragment key={at}>
          {at > 0 && <span className="boundary"> ›</span>}
          {[...new Set(group)].map((tag) => (
            <Fragment key={tag}>
              {' '}
              <span className={telling(tag) ? 'tag telling' : 'tag'} title={explain(tags, tag)}>
                {tag}
              </span>
            </Fragment>
          ))}
        </Fragment>
      ))}
    </span>
  );
}
