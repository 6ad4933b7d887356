/** The features that look beyond the word: templates 100 to 299. */
import type { Cohort } from '../../morphology/cohort.ts';
import type { Word } from '../../morphology/word.ts';
import { mix } from '../hashing.ts';
import { type FeatureChoice, type LatticeSink, linked } from './lattice.ts';
import type { Reading } from './traits.ts';
import { verdictFeatures } from './verdicts.ts';
import { NO_READING, SHAPE, type WordType } from './word-types.ts';

/** A sink that also takes a candidate's context-free features, in whatever way is quickest for it. */
export interface SentenceSink extends LatticeSink {
  addWord(word: Word, type: WordType, index: number): void;
}

const BEYOND: WordType = {
  form: 0,
  shape: SHAPE.mark + 1,
  ambiguity: 0,
  readings: [],
  likely: NO_READING,
  prior: undefined,
};
/** Places of `BEYOND` before and after the sentence. */
const MARGIN = 2;
/** How far a genitive or a plural is taken to reach, in tokens. */
const REACH = 8;

/** A sentence's words between margins, with the one reading that each is taken for from afar. */
interface Surroundings {
  readonly types: readonly WordType[];
  readonly likely: readonly Reading[];
  /** For each place, the place of the next word with a verb in it, or of the right margin. */
  readonly nextVerb: readonly number[];
  /** The same of the next word that is no modifier. */
  readonly nextHead: readonly number[];
  /** Whether an accusative stands between the place and its next verb. */
  readonly objectAhead: readonly boolean[];
}

/** What stands open to the left of a token. */
interface Pending {
  genitive: number;
  plural: number;
  /** The clause has had a plural noun with neither case nor possessor: a likely subject. */
  pluralSubject: boolean;
  accusative: boolean;
  /** The place of the last word that is no modifier. */
  head: number;
  /** No word has come yet, only marks. */
  opening: boolean;
}

function pickOf(cohort: Cohort, type: WordType): Reading {
  return type.readings.find((_, index) => cohort.isAlive(index)) ?? NO_READING;
}

function surroundingsOf(cohorts: readonly Cohort[], words: readonly WordType[]): Surroundings {
  const types = [BEYOND, BEYOND];
  const likely = [NO_READING, NO_READING];
  for (let token = 0; token < cohorts.length; token++) {
    const cohort = cohorts[token];
    const type = words[token];
    types.push(type);
    likely.push(cohort.fixed ? pickOf(cohort, type) : type.likely);
  }
  types.push(BEYOND, BEYOND);
  likely.push(NO_READING, NO_READING);
  const nextVerb = new Array<number>(types.length).fill(types.length - 1);
  const nextHead = nextVerb.slice();
  const objectAhead = new Array<boolean>(types.length).fill(false);
  for (let at = types.length - 2; at >= 0; at--) {
    const { voice, modifies, accusative } = likely[at + 1].traits;
    nextVerb[at] = voice ? at + 1 : nextVerb[at + 1];
    nextHead[at] = modifies ? nextHead[at + 1] : at + 1;
    objectAhead[at] = !voice && (accusative || objectAhead[at + 1]);
  }
  return { types, likely, nextVerb, nextHead, objectAhead };
}

function leftFeatures({ types, likely }: Surroundings, at: number, reading: Reading, sink: LatticeSink): void {
  const { traits, whole, lexeme } = reading;
  const before = types[at - 1];
  const near = likely[at - 1].traits;
  sink.add(mix(100, before.form), traits.onset);
  sink.add(mix(101, before.form), traits.last);
  sink.add(mix(102, before.form), lexeme);
  sink.add(mix(103, before.ambiguity), traits.role);
  sink.add(mix(mix(104, near.role), likely[at - 2].traits.role), traits.role);
  sink.add(mix(mix(105, near.role + Number(near.plural)), types[at].ambiguity), traits.inflection);
  sink.add(mix(106, before.shape), whole);
  if (near.joins) sink.add(mix(mix(107, before.form), likely[at - 2].traits.last), traits.last);
}

function rightFeatures({ types, likely }: Surroundings, at: number, reading: Reading, sink: LatticeSink): void {
  const { traits, whole, lexeme } = reading;
  const after = types[at + 1];
  const near = likely[at + 1];
  const far = likely[at + 2].traits;
  sink.add(mix(120, after.form), traits.role);
  sink.add(mix(121, after.form), traits.kind);
  sink.add(mix(122, near.root), whole);
  sink.add(mix(123, near.lexeme), traits.role);
  sink.add(mix(124, after.ambiguity), traits.role);
  sink.add(mix(mix(125, near.traits.role), far.role), traits.role);
  sink.add(mix(mix(126, near.traits.onset), types[at].ambiguity), traits.inflection);
  sink.add(mix(127, after.shape), lexeme);
  sink.add(mix(mix(128, near.traits.category), far.onset), traits.kind);
  if (near.traits.joins) sink.add(mix(mix(129, after.form), far.last), traits.last);
}

function capitalFeatures(
  around: Surroundings,
  at: number,
  opening: boolean,
  reading: Reading,
  sink: LatticeSink,
): void {
  const { types, likely } = around;
  const place = types[at].shape * 2 + Number(opening);
  sink.add(mix(140, place), reading.traits.rootKind);
  sink.add(mix(141, place), reading.lexeme);
  if (types[at].shape === 0) return;
  sink.add(mix(mix(142, place), types[at - 1].shape * 32 + types[at + 1].shape), reading.traits.rootKind);
  sink.add(mix(mix(mix(144, place), types[at + 1].shape), likely[at + 1].traits.onset), reading.traits.rootKind);
  sink.add(mix(mix(mix(145, place), types[at - 1].shape), likely[at - 1].traits.onset), reading.traits.rootKind);
  sink.add(mix(mix(146, types[at + 1].shape), likely[at + 1].root), reading.traits.rootKind);
  sink.add(mix(mix(147, types[at - 1].shape), likely[at - 1].root), reading.traits.rootKind);
  sink.add(mix(mix(143, place), types[at].ambiguity), reading.traits.inflection);
}

function agreementFeatures(
  around: Surroundings,
  at: number,
  pending: Pending,
  reading: Reading,
  sink: LatticeSink,
): void {
  const { traits, whole } = reading;
  const verbAt = around.nextVerb[at];
  const verb = around.likely[verbAt];
  const genitive = at - pending.genitive <= REACH ? around.likely[pending.genitive].traits.agreement : 0;
  const plural = at - pending.plural <= REACH ? around.likely[pending.plural].traits.role : 0;
  const distance = Math.min(verbAt - at, 4);
  sink.add(mix(160, genitive), traits.concord);
  sink.add(mix(mix(161, genitive), Number(pending.accusative)), traits.role);
  sink.add(mix(162, plural), traits.concord);
  sink.add(mix(mix(163, verb.root), verb.traits.voice), traits.role);
  sink.add(mix(mix(mix(164, distance), verb.traits.voice), verb.traits.kind), traits.role);
  sink.add(mix(165, verb.traits.concord), traits.concord);
  sink.add(mix(166, verb.root), whole);
  const subject = Number(pending.pluralSubject) * 2 + Number(pending.plural === at - 1);
  sink.add(mix(mix(172, subject), genitive), traits.possessor);
  sink.add(mix(mix(173, subject), around.types[at].ambiguity), traits.concord);
  const head = around.likely[around.nextHead[at]].traits;
  const behind = around.likely[pending.head].traits;
  sink.add(mix(mix(167, head.role), Number(around.nextHead[at] === at + 1)), traits.role);
  sink.add(mix(mix(mix(168, behind.role), behind.agreement), Number(pending.head === at - 1)), traits.concord);
  sink.add(
    mix(mix(169, verb.traits.voice), Number(around.objectAhead[at]) * 2 + Number(pending.accusative)),
    traits.role,
  );
  sink.add(mix(mix(170, genitive), behind.role), traits.possessor);
  sink.add(mix(mix(171, plural === 0 ? 0 : 1), verb.traits.agreement), traits.possessor);
}

function transitionFeatures(left: Reading, right: Reading, sink: LatticeSink): void {
  sink.add(mix(200, left.traits.last), right.traits.last);
  sink.add(mix(201, left.traits.role), right.traits.role);
  sink.add(mix(202, left.traits.kind), right.traits.onset);
  sink.add(mix(203, left.traits.role), right.traits.derivation);
  sink.add(mix(204, left.whole), right.traits.onset);
  sink.add(mix(205, left.traits.role), right.whole);
  sink.add(mix(206, left.traits.last), right.traits.concord);
}

function pass(pending: Pending, { types, likely }: Surroundings, at: number): void {
  const { traits } = likely[at];
  if (traits.possessed || traits.finite) pending.genitive = -REACH;
  if (traits.genitive) pending.genitive = at;
  if (traits.finite) pending.plural = -REACH;
  else if (traits.plural) pending.plural = at;
  if (traits.finite || (traits.plural && traits.bare)) pending.pluralSubject = !traits.finite;
  if (!traits.modifies) pending.head = at;
  if (traits.voice) pending.accusative = false;
  if (traits.accusative) pending.accusative = true;
  if (types[at].shape !== SHAPE.mark) pending.opening = false;
}

/** Sends a sentence's lattice to `sink`. A token's column lists the candidates that take part: [0] if it has none. */
export function sentenceFeatures(
  cohorts: readonly Cohort[],
  types: readonly WordType[],
  columns: readonly (readonly number[])[],
  choice: FeatureChoice,
  sink: SentenceSink,
): void {
  const around = surroundingsOf(cohorts, types);
  const pending: Pending = {
    genitive: -REACH,
    plural: -REACH,
    pluralSubject: false,
    accusative: false,
    head: 0,
    opening: true,
  };
  for (let token = 0; token < cohorts.length; token++) {
    const at = token + MARGIN;
    const cohort = cohorts[token];
    const type = types[token];
    const column = columns[token];
    if (column.length === 1) sink.end();
    else {
      for (const index of column) {
        const reading = type.readings[index];
        sink.addWord(cohort.word, type, index);
        if (choice.left) leftFeatures(around, at, reading, sink);
        if (choice.right) rightFeatures(around, at, reading, sink);
        if (choice.capitals) capitalFeatures(around, at, pending.opening, reading, sink);
        if (choice.agreement) agreementFeatures(around, at, pending, reading, sink);
        if (choice.rules) verdictFeatures(cohort, index, reading.traits, sink);
        sink.end();
      }
    }
    if (token > 0 && linked(columns[token - 1].length, column.length)) {
      const before = types[token - 1].readings;
      for (const left of columns[token - 1]) {
        for (const right of column) {
          if (choice.transitions)
            transitionFeatures(before[left] ?? NO_READING, type.readings[right] ?? NO_READING, sink);
          sink.end();
        }
      }
    }
    pass(pending, around, at);
  }
}
