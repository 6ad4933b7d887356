/** Rules that the machine offers, and taking them into the draft. */
import { outline } from '../../grammar/editor/outline.ts';
import type { LearnedRule } from '../../models/learning/learn-rules.ts';
import type { Task } from '../../project/task.ts';
import type { Params, Result } from '../api.ts';
import { runJob } from '../jobs/run-job.ts';
import type { Handlers } from '../methods/handlers.ts';
import { projectSentences } from '../methods/models.ts';
import type { Workspace } from '../workspace.ts';
import { byWorth, draftRules, judged, part, proposeRules } from './corrections.ts';
import { withFile } from './files.ts';
import type { Sample } from './samples.ts';
import { HOMES, Trial } from './trial.ts';
import type { Proposal } from './views.ts';

/** All three ways of finding rules run under one name, so that one Cancel stops any, and each stops the last. */
const JOB = 'proposals';

function* triedOnGold(
  workspace: Workspace,
  learned: readonly LearnedRule[],
  kind: LearnedRule['action'],
): Task<Proposal[]> {
  const rules = learned.filter(({ action }) => action === kind);
  const trial = new Trial(workspace, kind);
  const texts = rules.map(({ text }) => text);
  const matches = rules.map(() => new Set<Sample>());
  yield* part(
    trial.survey(texts, (at, sample) => matches[at].add(sample)),
    0,
    0.5,
  );
  const proposals: Proposal[] = [];
  for (const [at, suspect] of trial.suspects(texts).entries()) {
    const { name, reason, text, score, tokens } = rules[at];
    const changes = suspect ? yield* trial.changes(suspect, matches[at], 0.5 + at / rules.length / 2) : [];
    proposals.push({ kind, name, reason, text, learned: { score, tokens, order: at }, ...judged(changes) });
  }
  return proposals;
}

function* reviewed(workspace: Workspace, rules: readonly LearnedRule[]): Task<Proposal[]> {
  const chosen = yield* part(triedOnGold(workspace, rules, 'choose'), 0, 0.5);
  return [...chosen, ...(yield* part(triedOnGold(workspace, rules, 'delete'), 0.5, 1))].sort(byWorth);
}

/** Appends each rule to its file, under a name that no other rule has. Returns the place of the last. */
function accept({ lab }: Workspace, { rules }: Params<'acceptRules'>): Result<'acceptRules'> {
  let files = lab.draft.typed;
  const names = new Set(files.flatMap(outline).map(({ name }) => name));
  let place = { file: '', line: 1 };
  for (const { kind, name, text } of rules) {
    const { file, stage, heading } = HOMES[kind];
    const old = files.find((known) => known.name === file)?.text ?? `# ${heading}\nstage ${stage}.\n`;
    let free = name;
    for (let copy = 2; names.has(free); copy++) free = `${name}-${copy}`;
    names.add(free);
    const before = `${old.trimEnd()}\n\n`;
    files = withFile(files, { name: file, text: before + text.replace(`rule ${name}`, () => `rule ${free}`) });
    place = { file, line: before.split('\n').length };
  }
  lab.edit(files);
  return place;
}

export const proposalMethods: Handlers<'draftRules' | 'proposeRules' | 'learnRules' | 'acceptRules'> = {
  draftRules: (place, { workspace }) => workspace.scheduler.run(JOB, draftRules(workspace, place)),
  proposeRules: (_, { workspace }) => workspace.scheduler.run(JOB, proposeRules(workspace)),

  async learnRules({ files = [] }, desk) {
    const { workspace } = desk;
    const { scheduler } = workspace;
    for (const file of files) desk.guard(file);
    Trial.check(workspace, 'choose');
    const own = files.length > 0 ? [] : await scheduler.run(JOB, projectSentences(workspace, false));
    const { rules, tokens } = await runJob(workspace, JOB, 'learn', { sentences: own.map((it) => it.tokens), files });
    return { tokens, proposals: await scheduler.run(JOB, reviewed(workspace, rules)) };
  },

  acceptRules: (params, { workspace }) => accept(workspace, params),
};
