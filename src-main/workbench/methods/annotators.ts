/** Several people's work on one text: merging it, and measuring how far they agree. */
import { type Parse, parseOf } from '../../morphology/parse.ts';
import { Aligner, type Answered } from '../../project/alignment.ts';
import { addOpinion, opinionsOn } from '../../project/annotation.ts';
import { decisionIn } from '../../project/import.ts';
import { Project } from '../../project/project.ts';
import type { Task } from '../../project/task.ts';
import { agreement } from '../../tagging/agreement.ts';
import { InputError } from '../../text/input-error.ts';
import type { Params, Result } from '../api.ts';
import { HitList, hitAt } from '../hits.ts';
import { PendingEdit } from '../pending-edit.ts';
import { isProjectFile, readForImport } from '../project-files.ts';
import { hasDisagreement } from '../reading.ts';
import type { Comparison, Dispute } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';

function readColleague(path: string, annotator: string): (readonly Answered[])[] {
  if (!isProjectFile(path)) {
    const now = new Date().toISOString();
    return readForImport(path, {}).sentences.map(({ tokens }) =>
      tokens.map((token) => ({ form: token.form, decision: decisionIn(token, annotator, now) })),
    );
  }
  const project = Project.open(path, { readOnly: true });
  try {
    return project.documents().flatMap(({ id }) => project.outline(id).map((row) => project.sentence(row.id).tokens));
  } finally {
    project.close();
  }
}

function* merge(workspace: Workspace, { path, annotator }: Params<'mergeColleague'>): Task<Result<'mergeColleague'>> {
  const me = workspace.around.settings.annotator;
  if (annotator === me) throw new InputError(`"${me}" is your own name; give your colleague another`);
  const theirs = readColleague(path, annotator);
  const answers = theirs.reduce((sum, tokens) => sum + tokens.filter(({ decision }) => decision).length, 0);
  if (answers === 0) throw new InputError('it holds no gold parses to merge', { file: path });
  const { outline } = workspace;
  const aligner = new Aligner();
  for (const id of outline.order) {
    aligner.add(workspace.sentence(id));
    yield 0;
  }
  const matches = [];
  for (const [at, tokens] of theirs.entries()) {
    matches.push(...aligner.align(tokens));
    yield at / theirs.length;
  }
  if (workspace.outline !== outline) throw new InputError('the segmentation changed during the merge; merge again');
  const edit = new PendingEdit(workspace);
  let merged = 0;
  for (const {
    sentence,
    token,
    theirs: { decision },
  } of matches) {
    if (!decision) continue;
    merged++;
    // What they took over from a merge of their own is not their answer.
    if (decision.how === 'merged' && decision.annotator === me) continue;
    const before = edit.sentence(sentence);
    edit.replace(before, addOpinion(before, token, { parses: decision.parses, annotator, time: decision.time }));
  }
  if (merged === 0)
    throw new InputError('none of its annotated sentences is in this project; import it instead', { file: path });
  edit.commit({ kind: 'merge', subject: annotator, count: merged });
  return { merged, unmatched: answers - merged };
}

function* compare(workspace: Workspace): Task<Comparison> {
  const pairs = new Map<string, [Parse, Parse][]>();
  const [open, settled] = [new HitList<Dispute>(), new HitList<Dispute>()];
  yield* workspace.scan(workspace.outline.order, (reading) => {
    reading.tokens.forEach((token, at) => {
      if (!token.opinions) return;
      const opinions = [...opinionsOn(token)].sort((a, b) => (a.annotator < b.annotator ? -1 : 1));
      for (const [index, first] of opinions.entries()) {
        for (const second of opinions.slice(index + 1)) {
          const key = JSON.stringify([first.annotator, second.annotator]);
          const known = pairs.get(key) ?? [];
          known.push([parseOf(first.parses[0]), parseOf(second.parses[0])]);
          pairs.set(key, known);
        }
      }
      if (!hasDisagreement(token)) return;
      const adjudicated = token.decision?.how === 'adjudicated';
      (adjudicated ? settled : open).add(() => ({ ...hitAt(workspace.outline, reading, at), opinions, adjudicated }));
    });
  });
  return {
    pairs: [...pairs].map(([key, parses]) => ({ annotators: JSON.parse(key), ...agreement(parses) })),
    disputes: { hits: [...open.hits, ...settled.hits], total: open.total + settled.total },
  };
}

export const annotatorMethods: Handlers<'mergeColleague' | 'comparison'> = {
  mergeColleague(params, desk) {
    desk.guard(params.path);
    return desk.workspace.scheduler.run('mergeColleague', merge(desk.workspace, params));
  },
  comparison: (_, { workspace }) => workspace.scheduler.run('comparison', compare(workspace)),
};
