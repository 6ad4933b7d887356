/** Rules from picks. Templates suggest them, one pass over the gold shortlists them, and each is then tried in full. */
import { runExamples } from '../../grammar/examples.ts';
import { ruleText } from '../../grammar/rule-text.ts';
import { type Candidate, candidatesFor } from '../../models/corrections/candidates.ts';
import { exampleOf, type Sighting, SPELLINGS, sight } from '../../models/corrections/example.ts';
import type { TokenPlace } from '../../project/records.ts';
import type { Task } from '../../project/task.ts';
import { InputError } from '../../text/input-error.ts';
import type { Workspace } from '../workspace.ts';
import { wordsOfText } from './editing.ts';
import { kindOf } from './effect.ts';
import type { Sample } from './samples.ts';
import { type Suspect, Trial } from './trial.ts';
import type { Proposal, TokenChange } from './views.ts';

/** Those that the most errors suggest. */
const CANDIDATES_SURVEYED = 1500;
const PROPOSED = 40;
const DRAFTED = 6;
const CHANGES_LISTED = 20;

interface Lead {
  readonly candidate: Candidate;
  /** A token that suggested it, which becomes its example. */
  readonly sample: Sample;
  readonly token: number;
  support: number;
  /** By the survey, which does not follow a change to its effects on the neighbours. */
  readonly fixes: string[];
  breaks: number;
  readonly matches: Set<Sample>;
}

/** Maps the progress of a part of the work onto the whole. */
export function* part<T>(task: Task<T>, from: number, to: number): Task<T> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield from + (to - from) * step.value;
  }
}

export function judged(changes: readonly TokenChange[]): Pick<Proposal, 'fixed' | 'broken' | 'changes'> {
  const [broken, fixed] = ['broken', 'fixed'].map((wanted) => changes.filter(({ kind }) => kind === wanted));
  const listed = [...broken.slice(0, CHANGES_LISTED), ...fixed.slice(0, CHANGES_LISTED)];
  return { fixed: fixed.length, broken: broken.length, changes: listed };
}

export const byWorth = (a: Pick<Proposal, 'fixed' | 'broken'>, b: typeof a): number =>
  b.fixed - b.broken - (a.fixed - a.broken) || a.broken - b.broken;

const estimate = ({ fixes, breaks }: Lead): { fixed: number; broken: number } => ({
  fixed: fixes.length,
  broken: breaks,
});

function suggest(leads: Map<string, Lead>, trial: Trial, sample: Sample, token: number, rival: number): void {
  const { words, right } = sample;
  const chosen = trial.choices(sample);
  const parses = words.map((word, at) => word.parses[right[at]?.[0] ?? chosen[at][0]]);
  for (const candidate of candidatesFor({ words, parses, token, rival: words[token].parses[rival] })) {
    const lead = leads.get(candidate.key);
    if (lead) lead.support++;
    else leads.set(candidate.key, { candidate, sample, token, support: 1, fixes: [], breaks: 0, matches: new Set() });
  }
}

function survey(trial: Trial, leads: readonly Lead[]): Task<void> {
  const texts = leads.map(({ candidate: { terms } }) => ruleText({ terms }));
  return trial.survey(texts, (at, sample, token, parses) => {
    const [lead, gold] = [leads[at], sample.right[token]];
    lead.matches.add(sample);
    if (!gold) return;
    const chosen = trial.choices(sample)[token];
    const kept = chosen.filter((parse) => parses.includes(parse));
    const kind = kindOf(chosen, kept.length > 0 ? kept : parses, gold);
    if (kind === 'broken') lead.breaks++;
    else if (kind === 'fixed') lead.fixes.push(`${sample.id} ${token}`);
  });
}

/** The rule with the plainest example that passes. Undefined if it does not act at the token that suggested it. */
function written(workspace: Workspace, trial: Trial, lead: Lead, suspect: Suspect): string | undefined {
  const { candidate, sample, token } = lead;
  const sentence = trial.arrive(sample);
  let sighting: Sighting | undefined;
  Trial.act(suspect, sentence, (firing) => {
    if (firing.matches.some((it) => it.token === token && it.removed.length > 0)) sighting = sight(sentence, firing);
  });
  if (!sighting) return undefined;
  const marked = new Map([[token, sample.words[token].parses[sample.right[token]?.[0] ?? 0]]]);
  const [source, wordsOf] = [{ words: sample.words, sighting, marked }, wordsOfText(workspace.pipeline.parts.analyzer)];
  for (const spelling of SPELLINGS) {
    const text = ruleText({ ...candidate, examples: [exampleOf(source, spelling, wordsOf)] });
    const [own] = trial.suspects([text]);
    if (own && runExamples(own.grammar, wordsOf)[0]?.passed) return text;
  }
  return undefined;
}

function* tried(workspace: Workspace, trial: Trial, leads: readonly Lead[], wanted: number): Task<Proposal[]> {
  const suspects = trial.suspects(leads.map(({ candidate: { terms } }) => ruleText({ terms })));
  const proposals: Proposal[] = [];
  for (const [at, lead] of leads.entries()) {
    const suspect = suspects[at];
    const wantedHere = proposals.length < wanted && !proposals.some(({ name }) => name === lead.candidate.name);
    const text = wantedHere && suspect && written(workspace, trial, lead, suspect);
    if (!suspect || !text) continue;
    const changes = yield* trial.changes(suspect, lead.matches, proposals.length / wanted);
    const { name, reason = '' } = lead.candidate;
    proposals.push({ kind: 'correction', name, reason, text, ...judged(changes) });
  }
  return proposals.sort(byWorth);
}

/** Several ways to get one pick by rule, the best on the gold first. */
export function* draftRules(workspace: Workspace, { sentence, token }: TokenPlace): Task<Proposal[]> {
  const sample = workspace.lab.bench.samples.get(sentence);
  const [word, gold] = [sample.words[token], sample.right[token]];
  if (!gold) throw new InputError('a rule is drafted from a pick; pick this token’s parse first');
  if (gold.length === 0)
    throw new InputError('no rule can choose a parse that the analyzer does not give; add its root');
  const trial = new Trial(workspace, 'correction');
  const cohort = trial.arrive(sample).cohorts[token];
  if (!gold.some((at) => cohort.isAlive(at))) {
    const { rule, file, line } = cohort.removedBy(gold[0]) ?? {};
    throw new InputError(`"${rule}" removes this parse before a new rule could choose it; mend it`, { file, line });
  }
  const rivals = [...trial.choices(sample)[token], ...word.parses.keys()];
  const rival = rivals.find((at) => !gold.includes(at) && cohort.isAlive(at));
  if (rival === undefined) throw new InputError(`"${word.form}" has no other parse left here, so it needs no rule`);
  const leads = new Map<string, Lead>();
  suggest(leads, trial, sample, token, rival);
  yield* part(survey(trial, [...leads.values()]), 0, 0.7);
  const ranked = [...leads.values()].sort((a, b) => byWorth(estimate(a), estimate(b)));
  return yield* part(tried(workspace, trial, ranked, DRAFTED), 0.7, 1);
}

/** Takes the best lead, then the best for the errors that are left, and so on. */
function covering(leads: readonly Lead[]): Lead[] {
  const covered = new Set<string>();
  const worth = ({ fixes, breaks }: Lead): { fixed: number; broken: number } => ({
    fixed: fixes.filter((fix) => !covered.has(fix)).length,
    broken: breaks,
  });
  const taken: Lead[] = [];
  while (taken.length < PROPOSED) {
    const [best] = leads.map((lead) => ({ lead, ...worth(lead) })).sort(byWorth);
    if (!best || best.fixed <= best.broken) break;
    taken.push(best.lead);
    for (const fix of best.lead.fixes) covered.add(fix);
  }
  return taken;
}

/** Rules for the gold tokens that blind tagging gets wrong or leaves open. Each fixes more than it breaks. */
export function* proposeRules(workspace: Workspace): Task<Proposal[]> {
  const { samples } = workspace.lab.bench;
  const trial = new Trial(workspace, 'correction');
  const leads = new Map<string, Lead>();
  const ids = samples.gold;
  for (const [done, id] of ids.entries()) {
    if (!workspace.outline.has(id)) continue;
    const sample = samples.get(id);
    for (const [token, chosen] of trial.choices(sample).entries()) {
      const gold = sample.right[token];
      const rival = gold?.length ? chosen.find((at) => !gold.includes(at)) : undefined;
      if (rival !== undefined) suggest(leads, trial, sample, token, rival);
    }
    yield (0.3 * done) / ids.length;
  }
  const supported = new Set([...leads.values()].sort((a, b) => b.support - a.support).slice(0, CANDIDATES_SURVEYED));
  const surveyed = [...leads.values()].filter((lead) => supported.has(lead));
  yield* part(survey(trial, surveyed), 0.3, 0.8);
  const proposals = yield* part(tried(workspace, trial, covering(surveyed), PROPOSED), 0.8, 1);
  return proposals.filter(({ fixed, broken }) => fixed > broken);
}
