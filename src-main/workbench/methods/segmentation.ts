import { parseOf } from '../../morphology/parse.ts';
import { tokenAt } from '../../project/annotation.ts';
import { readSource } from '../../project/documents.ts';
import type { EditKind } from '../../project/history.ts';
import type { StoredSentence } from '../../project/records.ts';
import {
  dissolveUnit,
  makeUnit,
  mergeSentences,
  mergeTokens,
  splitSentence,
  splitToken,
} from '../../project/segmentation.ts';
import { InputError } from '../../text/input-error.ts';
import type { Workspace } from '../workspace.ts';
import { opening } from './decisions.ts';
import type { Handlers } from './handlers.ts';

function editRange(
  workspace: Workspace,
  kind: EditKind,
  { sentence, start, end }: { sentence: number; start: number; end: number },
  edit: (before: StoredSentence) => StoredSentence | StoredSentence[],
): void {
  const before = workspace.sentence(sentence);
  tokenAt(before, start);
  const subject = before.tokens
    .slice(start, end)
    .map(({ form }) => form)
    .join(' ');
  workspace.replace({ kind, subject, place: { sentence, token: start } }, [before], [edit(before)].flat());
}

type SegmentationMethod =
  'splitToken' | 'mergeTokens' | 'splitSentence' | 'mergeSentences' | 'makeUnit' | 'dissolveUnit';

export const segmentationMethods: Handlers<SegmentationMethod> = {
  splitToken: ({ sentence, token, at }, { workspace }) =>
    editRange(workspace, 'splitToken', { sentence, start: token, end: token + 1 }, (before) =>
      splitToken(before, token, at),
    ),

  mergeTokens: (range, { workspace }) =>
    editRange(workspace, 'mergeTokens', range, (before) => mergeTokens(before, range.start, range.end)),

  splitSentence({ sentence, token }, { workspace }) {
    const fresh = workspace.project.freshSentenceId();
    editRange(workspace, 'splitSentence', { sentence, start: token, end: token + 1 }, (before) =>
      splitSentence(before, token, fresh),
    );
    return workspace.outline.locate({ sentence: fresh, token: 0 });
  },

  mergeSentences({ sentence }, { workspace }) {
    const first = workspace.sentence(sentence);
    const document = workspace.outline.document(first.document);
    const nextId = document.sentences[workspace.outline.position(sentence).row + 1];
    if (nextId === undefined) throw new InputError('this is the last sentence of its document');
    const second = workspace.sentence(nextId);
    const end = first.offset + first.text.length;
    const gap =
      document.format === 'text'
        ? readSource(workspace.project.store, document.id).slice(end, second.offset)
        : ' '.repeat(second.offset - end);
    const place = { sentence, token: first.tokens.length - 1 };
    workspace.replace(
      { kind: 'mergeSentences', subject: opening(first), place },
      [first, second],
      [mergeSentences(first, second, gap)],
    );
  },

  makeUnit: ({ parse, ...range }, { workspace }) =>
    editRange(workspace, 'makeUnit', range, (before) =>
      makeUnit(before, { start: range.start, end: range.end, parse: parseOf(parse).text }),
    ),

  dissolveUnit: (range, { workspace }) =>
    editRange(workspace, 'dissolveUnit', range, (before) => dissolveUnit(before, range.start, range.end)),
};
