/** Making, changing and taking back gold. */
import { parseOf, sameParse } from '../../morphology/parse.ts';
import { decide, tokenAt, withToken } from '../../project/annotation.ts';
import type { Edit } from '../../project/history.ts';
import type { Decision, How, StoredSentence, TokenPlace } from '../../project/records.ts';
import { makeUnit } from '../../project/segmentation.ts';
import { InputError } from '../../text/input-error.ts';
import type { Result } from '../api.ts';
import { PendingEdit } from '../pending-edit.ts';
import type { Workspace } from '../workspace.ts';
import type { Handlers } from './handlers.ts';
import { sentenceView } from './text.ts';

const HISTORY_LISTED = 1000;

export function decisionBy({ around }: Workspace, parses: readonly string[], how: How): Decision {
  const distinct = [...new Set(parses.map((text) => parseOf(text).text))];
  return { parses: distinct, annotator: around.settings.annotator, time: new Date().toISOString(), how };
}

export function opening({ tokens }: StoredSentence): string {
  return (
    tokens
      .slice(0, 4)
      .map(({ form }) => form)
      .join(' ') + (tokens.length > 4 ? '…' : '')
  );
}

function stepped(workspace: Workspace, edit: Edit | undefined): Result<'undo'> {
  if (!edit) return undefined;
  workspace.absorb(edit.changes);
  const { label } = edit;
  const present = label.place && workspace.outline.has(label.place.sentence);
  return { label, location: present ? workspace.outline.locate(label.place as TokenPlace) : undefined };
}

type DecisionMethod = 'pick' | 'confirmSentence' | 'bulkPick' | 'clear' | 'note' | 'undo' | 'redo' | 'history';

export const decisionMethods: Handlers<DecisionMethod> = {
  pick({ parses, how, ...place }, { workspace }) {
    const before = workspace.sentence(place.sentence);
    const after = decide(before, place.token, decisionBy(workspace, parses, how));
    const kind = how === 'adjudicated' ? 'adjudicate' : 'pick';
    workspace.replace({ kind, subject: before.tokens[place.token].form, place }, [before], [after]);
    return sentenceView(workspace, before.id);
  },

  confirmSentence({ sentence, parses, units }, { workspace }) {
    const before = workspace.sentence(sentence);
    if (parses.length !== before.tokens.length) throw new InputError('the sentence has changed; look at it again');
    let after = units.reduce(makeUnit, before);
    let count = 0;
    parses.forEach((parse, token) => {
      if (parse === null || before.tokens[token].decision) return;
      after = decide(after, token, decisionBy(workspace, [parse], 'confirmed'));
      count++;
    });
    workspace.replace(
      { kind: 'confirm', subject: opening(before), count, place: { sentence, token: 0 } },
      [before],
      [after],
    );
    return sentenceView(workspace, sentence);
  },

  bulkPick({ parse, places, overrides }, { workspace }) {
    const decision = decisionBy(workspace, [parse], 'bulk');
    const edit = new PendingEdit(workspace);
    const picked: TokenPlace[] = [];
    for (const [at, place] of [...places, ...overrides].entries()) {
      const sentence = edit.sentence(place.sentence);
      const gold = tokenAt(sentence, place.token).decision?.parses;
      if (gold && (at < places.length || (gold.length === 1 && sameParse(parseOf(gold[0]), parseOf(parse))))) continue;
      edit.replace(sentence, decide(sentence, place.token, decision));
      picked.push(place);
    }
    const [place] = picked;
    if (place) {
      const subject = edit.sentence(place.sentence).tokens[place.token].form;
      edit.commit({ kind: 'bulk', subject, count: picked.length, place });
    }
    return { picked: picked.length, kept: places.length + overrides.length - picked.length };
  },

  clear({ sentence, start, end }, { workspace }) {
    const before = workspace.sentence(sentence);
    const subject = tokenAt(before, start).form;
    const after = before.tokens.reduce(
      (kept, _, at) => (at >= start && at < end ? decide(kept, at, undefined) : kept),
      before,
    );
    workspace.replace({ kind: 'clear', subject, place: { sentence, token: start } }, [before], [after]);
  },

  note({ flagged, note, ...place }, { workspace }) {
    const before = workspace.sentence(place.sentence);
    const token = tokenAt(before, place.token);
    const after = withToken(before, place.token, {
      flagged: flagged ?? token.flagged,
      note: note?.trim() ?? token.note,
    });
    workspace.replace({ kind: 'note', subject: token.form, place }, [before], [after]);
  },

  undo: (_, { workspace }) => stepped(workspace, workspace.project.history.undo()),
  redo: (_, { workspace }) => stepped(workspace, workspace.project.history.redo()),
  history: (_, { workspace }) => workspace.project.history.entries(HISTORY_LISTED),
};
