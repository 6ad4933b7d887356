import { InputError } from '../../text/input-error.ts';
import { foldSpelling } from '../../text/letter-case.ts';
import type { DataLine } from '../data-file.ts';
import type { Morphotactics } from '../two-level/morphotactics.ts';
import { type LexiconEntry, RARE } from './entry.ts';

export const entryKey = (root: string, category: string): string => `${foldSpelling(root)} ${category}`;

/** The lexicon while it is put together from its sources: the entries of each root and category. */
export class EntryTable {
  readonly #groups = new Map<string, LexiconEntry[]>();

  get(root: string, category: string): readonly LexiconEntry[] {
    return this.#groups.get(entryKey(root, category)) ?? [];
  }

  all(): LexiconEntry[] {
    return [...this.#groups.values()].flat();
  }

  add(entry: LexiconEntry): void {
    const others = this.get(entry.root, entry.category).filter((other) => `${other.flags}` !== `${entry.flags}`);
    this.#groups.set(entryKey(entry.root, entry.category), [...others, entry]);
  }

  /** Gives a flag to the entries of a root and category, if there are any. */
  flag(root: string, category: string, flag: string): void {
    const flagged = this.get(root, category).map((entry) =>
      entry.flags.includes(flag) ? entry : { ...entry, flags: [...entry.flags, flag] },
    );
    this.#groups.set(entryKey(root, category), flagged);
  }

  /** Applies a file in the format that rules/turkish/lexicon/additions.txt describes. */
  amend(lines: readonly DataLine[], morphotactics: Morphotactics): void {
    const replaced = new Set<string>();
    for (const { fields, place } of lines) {
      const [roots, category, ...flags] = fields;
      if (!morphotactics.has(category)) {
        throw new InputError(`"${category}" is not a class of morphotactics.txt; write "root Category Flags…"`, place);
      }
      const action = /^[-~+]/.exec(roots)?.[0] ?? '';
      for (const root of roots.slice(action.length).split(',')) {
        const key = entryKey(root, category);
        if (action === '~') this.flag(root, category, RARE);
        else if (action === '+') for (const flag of flags) this.flag(root, category, flag);
        else {
          if (action === '-' || !replaced.has(key)) this.#groups.delete(key);
          replaced.add(key);
          if (action === '') this.add({ root, category, flags });
        }
      }
    }
  }
}
