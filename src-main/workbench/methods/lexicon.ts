/** For when no parse is right: building one, adding a root, and the log of what the analyzer gets wrong. */
import { LEXICON_CATEGORIES, LEXICON_FLAGS, type LexiconEntry, turkishAnalyzer } from '../../morphology/analyzer.ts';
import { inflectionFrom, makeParse } from '../../morphology/parse.ts';
import { checkParse } from '../../morphology/tagset.ts';
import { isTreebankParse } from '../../morphology/treebank-parse.ts';
import type { Word } from '../../morphology/word.ts';
import type { Task } from '../../project/task.ts';
import { InputError } from '../../text/input-error.ts';
import { foldCase } from '../../text/letter-case.ts';
import { cleanForm } from '../../text/segment.ts';
import { suggestion } from '../../text/suggestion.ts';
import { isUnknown, parseView } from '../reading.ts';
import type { Location, WordLog } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';

const UNKNOWN_LISTED = 5000;

function checkedEntry({ root: typed, category, flags }: LexiconEntry): LexiconEntry {
  const root = cleanForm(typed);
  if (!/^[\p{L}\p{N}][\p{L}\p{M}\p{N}.&-]*$/u.test(root)) {
    throw new InputError(`"${typed}" cannot be a root; write one word, with no suffix or apostrophe`);
  }
  const check = (kind: string, given: string, known: readonly string[]): void => {
    if (!known.includes(given)) throw new InputError(`unknown ${kind} "${given}"${suggestion(given, known)}`);
  };
  check('category', category, LEXICON_CATEGORIES);
  for (const flag of flags)
    check(
      'flag',
      flag,
      LEXICON_FLAGS.map(({ name }) => name),
    );
  return { root, category, flags };
}

function setRoot(workspace: Workspace, root: string, category: string, flags: readonly string[] | undefined): void {
  const before =
    workspace.project.store.get('SELECT * FROM lexicon WHERE root = ? AND category = ?', root, category) ?? null;
  const after = flags ? { root, category, flags: JSON.stringify(flags) } : null;
  workspace.commit({
    label: { kind: 'lexicon', subject: root },
    changes: before || after ? [{ table: 'lexicon', before, after }] : [],
  });
}

export function* wordLog(workspace: Workspace, limit = UNKNOWN_LISTED): Task<WordLog> {
  const { project } = workspace;
  const flagged = project.badParses();
  const counts = new Map(flagged.map(({ form }) => [form, 0]));
  const unknown = new Map<string, { word: Word; count: number; first: Location }>();
  yield* workspace.scan(workspace.outline.order, ({ id, tokens }) => {
    tokens.forEach(({ word }, token) => {
      const count = counts.get(word.folded);
      if (count !== undefined) counts.set(word.folded, count + 1);
      if (!isUnknown(word)) return;
      const entry = unknown.get(word.form) ?? {
        word,
        count: 0,
        first: workspace.outline.locate({ sentence: id, token }),
      };
      entry.count++;
      unknown.set(word.form, entry);
    });
  });
  const commonest = (a: { count: number }, b: { count: number }): number => b.count - a.count;
  return {
    unknown: [...unknown.values()]
      .sort(commonest)
      .slice(0, limit)
      .map(({ word, count, first }) => ({
        form: word.form,
        count,
        first,
        roots: [...new Set(word.parses.map(({ root }) => root))],
      })),
    bad: flagged.map((entry) => ({ ...entry, count: counts.get(entry.form) ?? 0 })).sort(commonest),
    lexicon: project.lexicon(),
  };
}

export const lexiconMethods: Handlers<'buildParse' | 'wordLog' | 'tryRoot' | 'addRoot' | 'removeRoot' | 'flagParse'> = {
  buildParse({ root, groups }, { workspace }) {
    const cleaned = cleanForm(root.trim());
    if (cleaned === '') return { parse: '', problem: 'the root is empty', forms: [] };
    const parse = makeParse(cleaned, inflectionFrom(groups));
    if (isTreebankParse(parse)) return { parse: parse.text, forms: [] };
    const problem = groups.some((tags) => tags.length === 0) ? 'a group has no category' : checkParse(parse);
    return { parse: parse.text, problem, forms: problem ? [] : workspace.pipeline.parts.analyzer.generate(parse) };
  },

  wordLog: (_, { workspace }) => workspace.scheduler.run('wordLog', wordLog(workspace)),

  tryRoot({ form, ...entry }) {
    const added = checkedEntry(entry);
    const word = turkishAnalyzer([added]).analyze(cleanForm(form));
    return word.guessed ? [] : word.parses.filter(({ root }) => foldCase(root) === foldCase(added.root)).map(parseView);
  },

  addRoot(entry, { workspace }) {
    const { root, category, flags } = checkedEntry(entry);
    // An entry that the analyzer refuses must never be stored: the project would not open with it.
    turkishAnalyzer([{ root, category, flags }]).analyze(root);
    setRoot(workspace, root, category, flags);
  },

  removeRoot: ({ root, category }, { workspace }) => setRoot(workspace, root, category, undefined),

  flagParse({ form: given, parse, bad }, { workspace }) {
    const row = { form: foldCase(given), parse };
    const was = workspace.project.badParses().some((entry) => entry.form === row.form && entry.parse === parse);
    const changes =
      was === bad ? [] : [{ table: 'bad_parses', before: was ? row : null, after: bad ? row : null } as const];
    workspace.commit({ label: { kind: 'badParse', subject: given }, changes });
  },
};
