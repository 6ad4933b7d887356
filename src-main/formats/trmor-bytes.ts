/** The tagger's verdicts straight to the bytes that the `trmor` writer would give, for `tag` on long streams. */
import type { Cohort, Sentence } from '../morphology/cohort.ts';
import { type Parse, writtenRoot } from '../morphology/parse.ts';
import { preferredIndex } from '../tagging/outcome.ts';
import { Utf8Buffer } from '../text/utf8-buffer.ts';
import type { CorpusSentence } from './corpus.ts';
import type { TaggedOptions } from './tagged.ts';
import { SENTENCE_END, SENTENCE_START, UNKNOWN } from './trmor.ts';

const [TAB, LINE_FEED, PLUS] = [9, 10, 43];

const bytes = new Utf8Buffer();

function addParse({ root, inflection }: Parse): void {
  bytes.addByte(TAB);
  bytes.add(writtenRoot(root));
  bytes.addByte(PLUS);
  bytes.addCommon(inflection.text);
}

function addReadings(cohort: Cohort, survivors: boolean, candidates: boolean): void {
  const { parses, open } = cohort;
  if (open === 0) {
    bytes.addCommon(`\t${UNKNOWN}`);
    return;
  }
  const preferred = open === 1 ? cohort.firstAlive() : preferredIndex(cohort);
  addParse(parses[preferred]);
  for (let index = 0; survivors && open > 1 && index < parses.length; index++) {
    if (index !== preferred && cohort.isAlive(index)) addParse(parses[index]);
  }
  for (let index = 0; candidates && index < parses.length; index++) {
    if (index !== preferred && !(survivors && cohort.isAlive(index))) addParse(parses[index]);
  }
}

/** Some sentences in a row, and the document that the first of them starts, if it does. */
export interface TrmorStretch {
  readonly document: string | undefined;
  readonly bytes: Uint8Array;
}

/** The lines that open and close documents are left to `TrmorDocuments`, since they depend on what came before. */
export function trmorStretches(
  inputs: readonly CorpusSentence[],
  sentences: readonly Sentence[],
  { survivors = true, candidates = true }: TaggedOptions,
): TrmorStretch[] {
  const stretches: TrmorStretch[] = [];
  for (let at = 0, first = 0; at < inputs.length; at++) {
    const { tokens } = inputs[at];
    const { cohorts } = sentences[at];
    bytes.addCommon(SENTENCE_START);
    bytes.addByte(LINE_FEED);
    for (let token = 0; token < tokens.length; token++) {
      bytes.add(tokens[token].form);
      addReadings(cohorts[token], survivors, candidates);
      bytes.addByte(LINE_FEED);
    }
    bytes.addCommon(SENTENCE_END);
    bytes.addByte(LINE_FEED);
    if (at + 1 < inputs.length && inputs[at + 1].document === undefined) continue;
    stretches.push({ document: inputs[first].document, bytes: bytes.take() });
    first = at + 1;
  }
  return stretches;
}
