/** Lists of tokens in context: the review queue, the concordance, the like ones and the inconsistencies. */
import { compilePattern } from '../../grammar/pattern.ts';
import { Cohort } from '../../morphology/cohort.ts';
import { type Parse, parseOf, sameParse } from '../../morphology/parse.ts';
import { tokenAt } from '../../project/annotation.ts';
import { tokenTest } from '../../project/search.ts';
import type { Task } from '../../project/task.ts';
import { InputError } from '../../text/input-error.ts';
import { foldSpelling } from '../../text/letter-case.ts';
import type { Params, Result } from '../api.ts';
import { contextOf, HITS_LISTED, HitList, hitAt } from '../hits.ts';
import type { Likeness, Query } from '../messages.ts';
import { fixedCohort, indexOfParse } from '../pipeline.ts';
import { type Reading, sumOf } from '../reading.ts';
import type { Hit, Hits, Inconsistency, LikeHit } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';

const QUEUE_LISTED = 200;
const LIKE_LISTED = 20_000;
const INCONSISTENCIES_LISTED = 300;
const VARIANT_LISTED = 20;

/** Takes the latest readings as they are, so the queue is there at once while a new model works through the project. */
function* reviewQueue({ outline, readings }: Workspace, document: number | undefined): Task<Result<'review'>> {
  const queue: { reading: Reading; token: number; confidence: number }[] = [];
  const trim = (): number => queue.sort((a, b) => a.confidence - b.confidence).splice(QUEUE_LISTED).length;
  let cutoff = Number.POSITIVE_INFINITY;
  const ids = outline.sentencesOf(document);
  for (let at = 0; at < ids.length; at++) {
    if (at % 512 === 0) yield at / ids.length;
    const reading = readings.latest(ids[at]);
    if (!reading?.tally.toCheck) continue;
    reading.tokens.forEach(({ toCheck, confidence }, token) => {
      if (toCheck && confidence < cutoff) queue.push({ reading, token, confidence });
    });
    if (queue.length > 2 * QUEUE_LISTED && trim() > 0) cutoff = queue[QUEUE_LISTED - 1].confidence;
  }
  trim();
  const documents = outline.documents.filter(({ id }) => (document ?? id) === id);
  const { toCheck: total, expectedErrors } = sumOf(documents.map(({ id }) => readings.tally(id)));
  return { hits: queue.map(({ reading, token }) => hitAt(outline, reading, token)), total, expectedErrors };
}

/** A pattern sees each token with its one present parse. Its hit is the first token that it matches. */
function patternSearch(workspace: Workspace, text: string): (reading: Reading) => number[] {
  const { analyzer } = workspace.pipeline.parts;
  const pattern = compilePattern(text, { markers: (parse) => analyzer.markers(parse) });
  const fault = pattern.diagnostics.find(({ severity }) => severity === 'error');
  if (fault) throw new InputError(fault.message, { file: 'pattern', line: fault.line, column: fault.column });
  return ({ tokens }) => {
    const cohorts = tokens.map(({ word, parse }) => (parse ? fixedCohort(word, [parse.text]) : new Cohort(word)));
    return [...new Set(pattern.find({ cohorts, spans: [] }).map((match) => match.tokens[0]))];
  };
}

export function* search(workspace: Workspace, query: Query, limit = HITS_LISTED): Task<Hits> {
  const test = tokenTest(query);
  const find = query.pattern?.trim() ? patternSearch(workspace, query.pattern) : undefined;
  const list = new HitList<Hit>(limit);
  yield* workspace.scan(workspace.outline.sentencesOf(query.document), (reading) => {
    if (!reading.tokens.some(test)) return;
    for (const token of find?.(reading) ?? reading.tokens.keys()) {
      if (test(reading.tokens[token])) list.add(() => hitAt(workspace.outline, reading, token));
    }
  });
  return list.view;
}

/** Tokens of the same word that could take the parse and do not have it as their gold already. */
function* likeOnes(workspace: Workspace, { parse, likeness, ...place }: Params<'likeOnes'>): Task<Hits<LikeHit>> {
  tokenAt(workspace.sentence(place.sentence), place.token);
  const model = workspace.readings.get(place.sentence);
  const { word } = model.tokens[place.token];
  const context = contextOf(model, place.token, likeness);
  const built = indexOfParse(word.parses, parse) < 0;
  const list = new HitList<LikeHit>(LIKE_LISTED);
  yield* workspace.scan(workspace.outline.order, (reading) => {
    reading.tokens.forEach((other, token) => {
      if (other.word.folded !== word.folded || contextOf(reading, token, likeness) !== context) return;
      if (built ? other.word.form !== word.form : indexOfParse(other.word.parses, parse) < 0) return;
      if (other.decision?.parses.length === 1 && sameParse(other.parse as Parse, parseOf(parse))) return;
      list.add(() => ({ ...hitAt(workspace.outline, reading, token), conflict: other.decision !== undefined }));
    });
  });
  return list.view;
}

function* inconsistencies(workspace: Workspace, likeness: Likeness): Task<Hits<Inconsistency>> {
  type Variant = { parse: string; total: number; places: [Reading, number][] };
  const groups = new Map<string, Map<string, Variant>>();
  yield* workspace.scan(workspace.outline.order, (reading) => {
    reading.tokens.forEach(({ word, parse, decision }, token) => {
      if (!parse || decision?.parses.length !== 1) return;
      const key = `${word.folded}\t${contextOf(reading, token, likeness)}`;
      const variants = groups.get(key) ?? new Map<string, Variant>();
      const same = `${foldSpelling(parse.root)}\t${parse.inflection.text}`;
      const variant = variants.get(same) ?? { parse: parse.text, total: 0, places: [] };
      if (variant.total++ < VARIANT_LISTED) variant.places.push([reading, token]);
      groups.set(key, variants.set(same, variant));
    });
  });
  // A rare parse beside a common one is the likeliest slip, so the most lopsided come first.
  const found = [...groups]
    .filter(([, variants]) => variants.size > 1)
    .map(([key, variants]) => ({ key, variants: [...variants.values()].sort((a, b) => a.total - b.total) }))
    .map((group) => ({ ...group, odds: group.variants[group.variants.length - 1].total / group.variants[0].total }))
    .sort((a, b) => b.odds - a.odds);
  const hits = found.slice(0, INCONSISTENCIES_LISTED).map(({ key, variants }) => {
    const [form, context] = key.split('\t');
    const listed = ({ parse, total, places }: Variant) => ({
      parse,
      total,
      hits: places.map((at) => hitAt(workspace.outline, ...at)),
    });
    return { form, context, variants: variants.map(listed) };
  });
  return { hits, total: found.length };
}

export const listMethods: Handlers<'review' | 'search' | 'likeOnes' | 'consistency'> = {
  review: ({ document }, { workspace }) => workspace.scheduler.run('review', reviewQueue(workspace, document)),
  search: (query, { workspace }) => workspace.scheduler.run('search', search(workspace, query)),
  likeOnes: (params, { workspace }) => workspace.scheduler.run('likeOnes', likeOnes(workspace, params)),
  consistency: ({ likeness }, { workspace }) =>
    workspace.scheduler.run('consistency', inconsistencies(workspace, likeness)),
};
