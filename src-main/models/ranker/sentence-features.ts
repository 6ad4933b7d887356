/** The features that look beyond the word: templates 100 to 299. */
import type { Cohort } from '../../morphology/cohort.ts';
import { mix } from '../hashing.ts';
import { Contexts, TRAIT } from './contexts.ts';
import { type FeatureChoice, linked } from './lattice.ts';
import { MARGIN, REACH, Surroundings } from './surroundings.ts';
import type { Reading } from './traits.ts';
import { NO_READING, type WordType } from './word-types.ts';

/**
 * Takes a sentence as the chain sees it: a run of cells, each with a list of features. Every token has a cell for each
 * of its candidates (one, if it has none). If it is `linked` to the token before, a cell for each pair of their
 * candidates follows, the left candidate varying slowest.
 */
export interface SentenceSink {
  /** Adds to the open cell what needs no neighbour: the candidate's own features, and the rules' verdicts on it. */
  addOwn(token: number, index: number): void;
  /** Adds each context, joined with its trait of this reading. */
  addAll(contexts: Contexts, reading: Reading): void;
  /** Closes the cell. */
  end(): void;
}

function leftContexts({ types, likely }: Surroundings, at: number, into: Contexts): void {
  const before = types[at - 1];
  const near = likely[at - 1].traits;
  into.add(mix(100, before.form), TRAIT.onset);
  into.add(mix(101, before.form), TRAIT.last);
  into.add(mix(102, before.form), TRAIT.lexeme);
  into.add(mix(103, before.ambiguity), TRAIT.role);
  into.add(mix(mix(104, near.role), likely[at - 2].traits.role), TRAIT.role);
  into.add(mix(mix(105, near.role + Number(near.plural)), types[at].ambiguity), TRAIT.inflection);
  into.add(mix(106, before.shape), TRAIT.whole);
  if (near.joins) into.add(mix(mix(107, before.form), likely[at - 2].traits.last), TRAIT.last);
}

function rightContexts({ types, likely }: Surroundings, at: number, into: Contexts): void {
  const after = types[at + 1];
  const near = likely[at + 1];
  const far = likely[at + 2].traits;
  into.add(mix(120, after.form), TRAIT.role);
  into.add(mix(121, after.form), TRAIT.kind);
  into.add(mix(122, near.root), TRAIT.whole);
  into.add(mix(123, near.lexeme), TRAIT.role);
  into.add(mix(124, after.ambiguity), TRAIT.role);
  into.add(mix(mix(125, near.traits.role), far.role), TRAIT.role);
  into.add(mix(mix(126, near.traits.onset), types[at].ambiguity), TRAIT.inflection);
  into.add(mix(127, after.shape), TRAIT.lexeme);
  into.add(mix(mix(128, near.traits.category), far.onset), TRAIT.kind);
  if (near.traits.joins) into.add(mix(mix(129, after.form), far.last), TRAIT.last);
}

function capitalContexts({ types, likely, opening }: Surroundings, at: number, into: Contexts): void {
  const place = types[at].shape * 2 + Number(opening);
  into.add(mix(140, place), TRAIT.rootKind);
  into.add(mix(141, place), TRAIT.lexeme);
  if (types[at].shape === 0) return;
  into.add(mix(mix(142, place), types[at - 1].shape * 32 + types[at + 1].shape), TRAIT.rootKind);
  into.add(mix(mix(mix(144, place), types[at + 1].shape), likely[at + 1].traits.onset), TRAIT.rootKind);
  into.add(mix(mix(mix(145, place), types[at - 1].shape), likely[at - 1].traits.onset), TRAIT.rootKind);
  into.add(mix(mix(146, types[at + 1].shape), likely[at + 1].root), TRAIT.rootKind);
  into.add(mix(mix(147, types[at - 1].shape), likely[at - 1].root), TRAIT.rootKind);
  into.add(mix(mix(143, place), types[at].ambiguity), TRAIT.inflection);
}

function agreementContexts(around: Surroundings, at: number, into: Contexts): void {
  const { likely } = around;
  const verbAt = around.nextVerb[at];
  const verb = likely[verbAt];
  const genitive = at - around.genitive <= REACH ? likely[around.genitive].traits.agreement : 0;
  const plural = at - around.plural <= REACH ? likely[around.plural].traits.role : 0;
  const distance = Math.min(verbAt - at, 4);
  into.add(mix(160, genitive), TRAIT.concord);
  into.add(mix(mix(161, genitive), Number(around.accusative)), TRAIT.role);
  into.add(mix(162, plural), TRAIT.concord);
  into.add(mix(mix(163, verb.root), verb.traits.voice), TRAIT.role);
  into.add(mix(mix(mix(164, distance), verb.traits.voice), verb.traits.kind), TRAIT.role);
  into.add(mix(165, verb.traits.concord), TRAIT.concord);
  into.add(mix(166, verb.root), TRAIT.whole);
  const subject = Number(around.pluralSubject) * 2 + Number(around.plural === at - 1);
  into.add(mix(mix(172, subject), genitive), TRAIT.possessor);
  into.add(mix(mix(173, subject), around.types[at].ambiguity), TRAIT.concord);
  const head = likely[around.nextHead[at]].traits;
  const behind = likely[around.head].traits;
  const objects = Number(around.objectAhead[at]) * 2 + Number(around.accusative);
  into.add(mix(mix(167, head.role), Number(around.nextHead[at] === at + 1)), TRAIT.role);
  into.add(mix(mix(mix(168, behind.role), behind.agreement), Number(around.head === at - 1)), TRAIT.concord);
  into.add(mix(mix(169, verb.traits.voice), objects), TRAIT.role);
  into.add(mix(mix(170, genitive), behind.role), TRAIT.possessor);
  into.add(mix(mix(171, plural === 0 ? 0 : 1), verb.traits.agreement), TRAIT.possessor);
}

/** What a candidate offers to those of the next token. */
function transitionContexts({ traits, whole }: Reading, into: Contexts): void {
  into.add(mix(200, traits.last), TRAIT.last);
  into.add(mix(201, traits.role), TRAIT.role);
  into.add(mix(202, traits.kind), TRAIT.onset);
  into.add(mix(203, traits.role), TRAIT.derivation);
  into.add(mix(204, whole), TRAIT.onset);
  into.add(mix(205, traits.role), TRAIT.whole);
  into.add(mix(206, traits.last), TRAIT.concord);
}

const around = new Surroundings();
const contexts = new Contexts();

const readingAt = ({ readings }: WordType, index: number): Reading =>
  index < readings.length ? readings[index] : NO_READING;

/** Sends a sentence's lattice to `sink`. A token's column lists the candidates that take part: [0] if it has none. */
export function sentenceFeatures(
  cohorts: readonly Cohort[],
  types: readonly WordType[],
  columns: readonly (readonly number[])[],
  choice: FeatureChoice,
  sink: SentenceSink,
): void {
  around.begin(cohorts, types);
  for (let token = 0; token < cohorts.length; token++) {
    const at = token + MARGIN;
    const type = types[token];
    const column = columns[token];
    if (column.length === 1) sink.end();
    else {
      contexts.count = 0;
      if (choice.left) leftContexts(around, at, contexts);
      if (choice.right) rightContexts(around, at, contexts);
      if (choice.capitals) capitalContexts(around, at, contexts);
      if (choice.agreement) agreementContexts(around, at, contexts);
      for (let cell = 0; cell < column.length; cell++) {
        sink.addOwn(token, column[cell]);
        sink.addAll(contexts, type.readings[column[cell]]);
        sink.end();
      }
    }
    if (token > 0 && linked(columns[token - 1].length, column.length)) {
      const before = columns[token - 1];
      for (let left = 0; left < before.length; left++) {
        contexts.count = 0;
        if (choice.transitions) transitionContexts(readingAt(types[token - 1], before[left]), contexts);
        for (let right = 0; right < column.length; right++) {
          sink.addAll(contexts, readingAt(type, column[right]));
          sink.end();
        }
      }
    }
    around.pass(at);
  }
}
