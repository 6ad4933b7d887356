/** The annotator's decisions about the token and sentence at the cursor. Each sends the parses that are on screen. */
import type { TokenDetail } from '../../src-main/workbench/api.ts';
import { terms } from '../language/terms.ts';
import { call } from '../service/call.ts';
import { notify } from '../shell/notices.ts';
import { toggled } from '../widgets/fields.tsx';
import { loadDetail, moveTo, samePlace, selection, useCursor } from './cursor.ts';
import { moveDocument, moveRows } from './moves.ts';
import { planAdvance } from './route.ts';
import { putSentence, sentenceAt } from './sentences.ts';
import { strings } from './strings.ts';

/** Runs `action` on the token at the cursor, once its parses have arrived. */
export async function withToken(action: (detail: TokenDetail) => unknown): Promise<void> {
  if (!samePlace(useCursor.getState().detail, useCursor.getState().location)) await loadDetail();
  const { detail } = useCursor.getState();
  if (detail) await action(detail);
}

/** The option that Enter takes: the one moved to, or the gold one, or the machine's. */
export function standingOption({ options }: TokenDetail, highlight = useCursor.getState().highlight): number {
  const picked = options.findIndex((option) => option.picked);
  return highlight ?? (picked >= 0 ? picked : options.findIndex((option) => option.preferred));
}

export async function setGold(detail: TokenDetail, parses: string[], accepted = false): Promise<void> {
  const { document, sentence, token, opinions } = detail;
  const disputed = new Set(opinions.map((opinion) => opinion.parses[0])).size > 1;
  const how = disputed ? 'adjudicated' : accepted ? 'confirmed' : 'picked';
  putSentence(document, await call('pick', { sentence, token, parses, how }));
}

export function pick(option: number, advance = true): Promise<void> {
  return withToken(async (detail) => {
    if (!detail.options[option]) return;
    const goOn = planAdvance();
    await setGold(detail, [detail.options[option].parse.text]);
    await (advance ? goOn() : loadDetail());
  });
}

export function accept(): Promise<void> {
  return withToken(async (detail) => {
    const { highlight } = useCursor.getState();
    const option = detail.options[standingOption(detail)];
    if (!option) return notify(strings.t('nothingToAccept'));
    const goOn = planAdvance();
    const stands = detail.decision && highlight === undefined;
    if (!stands || detail.opinions.length > 1) {
      await setGold(detail, stands ? [...detail.decision.parses] : [option.parse.text], option.preferred);
    }
    await goOn();
  });
}

/** Adds a parse to those that the annotator keeps, or takes it away. The first one added joins the standing parse. */
export function keepAlso(option: number): Promise<void> {
  return withToken(async (detail) => {
    const { options, decision, sentence, token } = detail;
    if (!options[option]) return;
    const kept = options.filter((each) => (decision ? each.picked : each.preferred && each !== options[option]));
    const parses = toggled(kept, options[option]).map(({ parse }) => parse.text);
    await (parses.length > 0 ? setGold(detail, parses) : call('clear', { sentence, start: token, end: token + 1 }));
    await loadDetail();
  });
}

export function moveHighlight(step: number): Promise<void> {
  return withToken((detail) => {
    const count = detail.options.length;
    if (count > 0) useCursor.setState({ highlight: (standingOption(detail) + step + count) % count });
  });
}

/** Stops at a token that has no parse, or several: the annotator has not seen one parse there to confirm. */
export async function confirmSentence(): Promise<void> {
  const { location } = useCursor.getState();
  const sentence = location && (await sentenceAt(location.document, location.row));
  if (!sentence) return;
  const parses = sentence.tokens.map(({ parse, decidedBy }) => (parse && decidedBy !== 'open' ? parse.text : null));
  const units = sentence.units.map(({ start, end, parse }) => ({ start, end, parse: parse.text }));
  putSentence(location.document, await call('confirmSentence', { sentence: sentence.id, parses, units }));
  const token = parses.indexOf(null);
  if (token >= 0) {
    notify(strings.t('leftOpen', { count: parses.filter((parse) => parse === null).length }));
    await moveTo({ ...location, token });
  } else if (!(await moveRows(1, 0))) await moveDocument(1);
}

export const clearDecisions = (): Promise<void> =>
  withToken(async ({ sentence }) => {
    await call('clear', { sentence, ...selection() });
    await loadDetail();
  });

export const toggleFlag = (): Promise<void> =>
  withToken(async ({ sentence, token, flagged }) => {
    await call('note', { sentence, token, flagged: !flagged });
    await loadDetail();
  });

export const flagParse = (option?: number): Promise<void> =>
  withToken(async (detail) => {
    const chosen = detail.options[option ?? standingOption(detail)];
    if (chosen) await call('flagParse', { form: detail.form, parse: chosen.parse.text, bad: !chosen.bad });
    await loadDetail();
  });

export async function step(direction: 'undo' | 'redo'): Promise<void> {
  const stepped = await call(direction, {});
  if (!stepped) return;
  notify(strings.t(direction, { edit: terms.t(`edit.${stepped.label.kind}`, { ...stepped.label }) }));
  if (stepped.location) await moveTo(stepped.location);
}
