/** A token's parses and trace, worked out afresh with its own pick left out. */
import type { Firing } from '../grammar/grammar.ts';
import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { parseOf } from '../morphology/parse.ts';
import { opinionsOn, tokenAt, withToken } from '../project/annotation.ts';
import type { StoredSentence, StoredToken, TokenPlace } from '../project/records.ts';
import { preferredIndex } from '../tagging/outcome.ts';
import { indexOfParse } from './pipeline.ts';
import { parseView } from './reading.ts';
import type { ParseOption, TokenDetail, TraceStep } from './views.ts';
import type { Workspace } from './workspace.ts';

function tagWithout(
  workspace: Workspace,
  stored: StoredSentence,
  token: number,
): { sentence: Sentence; firings: Firing[] } {
  const { pipeline } = workspace;
  const batch = workspace.batchOf(stored.id);
  const own = batch.indexOf(stored.id);
  const unpicked = withToken(stored, token, { decision: undefined });
  const sentences = batch.map((id) => pipeline.withPicks(id === stored.id ? unpicked : workspace.sentence(id)));
  const firings: Firing[] = [];
  pipeline.tagger.run(sentences, { tracer: (at, firing) => at === own && firings.push(firing) });
  return { sentence: sentences[own], firings };
}

function traceOf(workspace: Workspace, sentence: Sentence, firings: readonly Firing[], token: number): TraceStep[] {
  const cohort = sentence.cohorts[token];
  const texts = (indexes: readonly number[]): string[] => indexes.flatMap((index) => cohort.parses[index]?.text ?? []);
  const steps = firings.flatMap(({ cause, matches, bindings }): TraceStep[] => {
    const own = matches.filter((match) => match.token === token);
    const acting = own.find(({ removed, action }) => removed.length > 0 || action === 'Compose' || action === 'Vote');
    const composed = own.length > 0 && matches.some(({ action }) => action === 'Compose');
    if (!acting && !composed) return [];
    const others = [...new Set(matches.map((match) => match.token))].filter(
      (at) => at !== token && sentence.cohorts[at],
    );
    const rule = workspace.pipeline.parts.grammar.rules.find(({ name }) => name === cause.rule);
    return [
      {
        cause,
        reason: rule?.reason,
        action: composed ? 'Compose' : (acting ?? own[0]).action,
        matched: texts((acting ?? own[0]).parses),
        removed: texts(own.flatMap(({ removed }) => removed)),
        neighbours: others.sort((a, b) => a - b).map((at) => ({ token: at, form: sentence.cohorts[at].word.form })),
        bindings,
      },
    ];
  });
  const told = new Set(steps.flatMap((step) => step.removed));
  const untold = cohort.parses.flatMap((parse, index) =>
    cohort.isAlive(index) || told.has(parse.text) ? [] : [index],
  );
  const overruled = cohort.parses.some((parse, index) => cohort.isAlive(index) && told.has(parse.text));
  const causes = new Set([
    ...untold.map((index) => cohort.removedBy(index)),
    overruled ? cohort.narrowedBy : undefined,
  ]);
  for (const cause of causes) {
    if (!cause) continue;
    const removed = texts(untold.filter((index) => cohort.removedBy(index) === cause));
    const matched = cohort.survivors().map(({ text }) => text);
    steps.push({ cause, action: 'Output', matched, removed, neighbours: [], bindings: [] });
  }
  return steps;
}

function optionsOf(workspace: Workspace, cohort: Cohort, token: StoredToken): ParseOption[] {
  const { form, decision, given } = token;
  const picks = decision?.parses ?? [];
  const picked = picks.map((text) => indexOfParse(cohort.parses, text));
  const bad = workspace.project.badParses().filter((entry) => entry.form === cohort.word.folded);
  const plain = (text: string) => ({
    parse: parseView(parseOf(text)),
    morphemes: workspace.pipeline.parts.analyzer.morphemes(form, parseOf(text)),
    bad: bad.some(({ parse }) => parse === text),
  });
  const best = preferredIndex(cohort);
  const candidates = cohort.parses.map(
    ({ text }, index): ParseOption => ({
      ...plain(text),
      probability: cohort.probabilities?.[index],
      removedBy: cohort.removedBy(index),
      preferred: index === best,
      picked: picked.includes(index),
      origin: 'candidate',
    }),
  );
  const rank = ({ preferred, removedBy, probability = 0 }: ParseOption): number =>
    preferred ? 2 : probability || (removedBy ? -1 : 0);
  const byPeople = new Set([...picks, ...opinionsOn(token).flatMap((opinion) => opinion.parses)]);
  const others = [...new Set([...byPeople, ...(given ? [given] : [])])]
    .filter((text) => indexOfParse(cohort.parses, text) < 0)
    .map(
      (text): ParseOption => ({
        ...plain(text),
        preferred: false,
        picked: picks.includes(text),
        origin: byPeople.has(text) ? 'person' : 'file',
      }),
    );
  return [...candidates.sort((a, b) => rank(b) - rank(a)), ...others];
}

export function tokenDetail(workspace: Workspace, place: TokenPlace): TokenDetail {
  const stored = workspace.sentence(place.sentence);
  const location = workspace.outline.locate(place);
  const token = tokenAt(stored, location.token);
  const { sentence, firings } = tagWithout(workspace, stored, location.token);
  const cohort = sentence.cohorts[location.token];
  return {
    ...location,
    form: token.form,
    text: stored.text.slice(token.start, token.end),
    guessed: cohort.word.guessed,
    options: optionsOf(workspace, cohort, token),
    trace: traceOf(workspace, sentence, firings, location.token),
    unit: workspace.readings
      .get(stored.id)
      .units.find(({ start, end }) => start <= location.token && location.token < end),
    decision: token.decision,
    opinions: token.opinions ? opinionsOn(token) : [],
    flagged: token.flagged ?? false,
    note: token.note ?? '',
  };
}
