/** Mending tokens, sentences and multi-word units at the cursor. */
import { BuildParseDialog } from '../inspector/BuildParseDialog.tsx';
import { call } from '../service/call.ts';
import { showDialog } from '../shell/layout.ts';
import { loadDetail, moveTo, selection } from './cursor.ts';
import { withToken } from './decisions.ts';
import { sentenceAt } from './sentences.ts';

/** The selection, or with none, the token at the cursor and the next. */
function pairOrSelection(): { start: number; end: number } {
  const { start, end } = selection();
  return { start, end: Math.max(end, start + 2) };
}

export const mergeTokens = (): Promise<void> =>
  withToken(async (detail) => {
    const range = pairOrSelection();
    await call('mergeTokens', { sentence: detail.sentence, ...range });
    await moveTo({ ...detail, token: range.start });
  });

export const splitSentence = (): Promise<void> =>
  withToken(async (detail) => moveTo(await call('splitSentence', detail)));

export const mergeSentences = (): Promise<void> =>
  withToken(async ({ sentence }) => {
    await call('mergeSentences', { sentence });
    await loadDetail();
  });

/** A new unit starts as the words joined, with the last word's inflection. */
export const makeOrDissolveUnit = (): Promise<void> =>
  withToken(async (detail) => {
    const { sentence, unit } = detail;
    const selected = selection();
    if (unit && selected.end - selected.start === 1) {
      await call('dissolveUnit', { sentence, start: unit.start, end: unit.end });
      return loadDetail();
    }
    const range = pairOrSelection();
    const tokens = (await sentenceAt(detail.document, detail.row))?.tokens.slice(range.start, range.end) ?? [];
    const last = tokens[tokens.length - 1];
    const root = [...tokens.slice(0, -1).map(({ form }) => form), last.parse?.root ?? last.form].join(' ');
    showDialog(BuildParseDialog, {
      form: tokens.map(({ form }) => form).join(' '),
      start: { root, groups: last.parse?.groups ?? [] },
      unit: true,
      onBuilt: (parse: string) => call('makeUnit', { sentence, ...range, parse }),
    });
  });
