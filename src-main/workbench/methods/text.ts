/** Reading the text and moving about in it. */
import { STAGES } from '../../morphology/cohort.ts';
import type { TokenPlace } from '../../project/records.ts';
import { draftSummary } from '../../project/rule-sets.ts';
import type { Task } from '../../project/task.ts';
import { isDisputed, isUnknown, parseView, sumOf, type TokenReading } from '../reading.ts';
import { tokenDetail } from '../token-detail.ts';
import type { Location, SentenceView, TokenView } from '../views.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';

function tokenView(token: TokenReading): TokenView {
  const { word, parse, decidedBy, confidence, survivors, toCheck, decision } = token;
  return {
    form: word.form,
    parse: parse && parseView(parse),
    decidedBy,
    confidence: decision ? undefined : confidence,
    survivors,
    toCheck,
    guessed: isUnknown(word),
    flagged: token.flagged ?? false,
    noted: token.note !== undefined,
    disputed: isDisputed(token),
  };
}

export function sentenceView({ readings, outline }: Workspace, id: number): SentenceView {
  const { tokens, units, tally } = readings.get(id);
  const { row } = outline.position(id);
  return { id, row, stamp: readings.stamp(id), tokens: tokens.map(tokenView), units, settled: tally.settled };
}

/** Goes round the project once, from the token after `from`. */
function* nextToCheck(workspace: Workspace, from: TokenPlace, step: 1 | -1): Task<Location | undefined> {
  const { order } = workspace.outline;
  const first = order.indexOf(workspace.outline.locate(from).sentence);
  for (let passed = 0; passed <= order.length; passed++) {
    const sentence = order[(first + step * passed + order.length) % order.length];
    if (!workspace.outline.has(sentence)) continue;
    const { tokens } = workspace.readings.get(sentence);
    const start = passed === 0 ? from.token + step : step > 0 ? 0 : tokens.length - 1;
    for (let token = start; tokens[token]; token += step) {
      if (tokens[token].toCheck) return workspace.outline.locate({ sentence, token });
    }
    yield passed / order.length;
  }
  return undefined;
}

export const textMethods: Handlers<'overview' | 'sentences' | 'token' | 'locate' | 'nextToCheck' | 'setStages'> = {
  overview(_, { workspace: { outline, readings, pipeline, project } }) {
    const tallies = outline.documents.map(({ id }) => readings.tally(id));
    return {
      documents: outline.documents.map(({ id, name, sentences, tokens }, at) => {
        const decided = tallies[at].sentences === sentences.length ? tallies[at].settled.user : undefined;
        return { id, name, sentences: sentences.length, tokens, decided };
      }),
      tally: sumOf(tallies),
      tagged: outline.order.length > 0 ? readings.fresh / outline.order.length : 1,
      stages: pipeline.parts.stages,
      rules: draftSummary(project),
      ...project.history.next(),
    };
  },

  sentences({ document, from, count }, { workspace }) {
    const ids = workspace.outline.document(document).sentences.slice(from, from + count);
    const views = ids.map((id) => sentenceView(workspace, id));
    workspace.show();
    return views;
  },

  token(place, { workspace }) {
    workspace.giveWay();
    return tokenDetail(workspace, place);
  },

  locate: (place, { workspace: { outline } }) => (outline.has(place.sentence) ? outline.locate(place) : undefined),

  nextToCheck: ({ backwards, ...place }, { workspace }) =>
    workspace.scheduler.run('nextToCheck', nextToCheck(workspace, place, backwards ? -1 : 1)),

  setStages({ stages }, { workspace }) {
    const ordered = STAGES.filter((stage) => stages.includes(stage));
    if (!workspace.project.store.readOnly) workspace.project.setSetting('stages', ordered);
    workspace.retag({ stages: ordered });
  },
};
