import { dataLines } from '../../morphology/data-file.ts';
import { LEXICON_CATEGORIES, LEXICON_FLAGS, type LexiconEntry } from '../../morphology/lexicon/entry.ts';
import { cleanForm } from '../../text/clean-text.ts';
import { InputError, type Place } from '../../text/input-error.ts';
import { suggestion } from '../../text/suggestion.ts';
import { readTextFile } from './rule-files.ts';

const FLAG_NAMES = LEXICON_FLAGS.map(({ name }) => name);

function known(kind: string, given: string, names: readonly string[], place: Place): string {
  if (names.includes(given)) return given;
  throw new InputError(
    `unknown ${kind} "${given}"${suggestion(given, names, `; use one of ${names.join(', ')}`)}`,
    place,
  );
}

/** A root a line, with its category and flags: `tivit Noun Voicing`. */
export function readLexiconFile(path: string): LexiconEntry[] {
  const { name, text } = readTextFile(path);
  return dataLines(cleanForm(text.replace(/\r\n?/g, '\n')), name).map(
    ({ fields: [root, category, ...flags], place }) => {
      if (category === undefined) throw new InputError(`"${root}" has no category; write it as "${root} Noun"`, place);
      return {
        root,
        category: known('category', category, LEXICON_CATEGORIES, place),
        flags: flags.map((flag) => known('flag', flag, FLAG_NAMES, place)),
      };
    },
  );
}
