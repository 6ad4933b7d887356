/** The features that look beyond the word: templates 100 to 299. */
import { mix } from '../hashing.ts';
import { Contexts, WITH } from './contexts.ts';
import { type Columns, type FeatureChoice, linked } from './lattice.ts';
import { MARGIN, REACH, type Surroundings } from './surroundings.ts';
import { IS, TRAIT } from './traits.ts';
import { READING, type Reading, readingAt, TYPE } from './word-types.ts';

/**
 * Takes a sentence as the chain sees it: a run of cells, each with a list of features. Every token has a cell for each
 * of its candidates (one, if it has none). If it is `linked` to the token before, a cell for each pair of their
 * candidates follows, the left candidate varying slowest.
 */
export interface SentenceSink {
  /** Adds to the open cell what needs no neighbour: the candidate's own features, and the rules' verdicts on it. */
  addOwn(token: number, index: number): void;
  /** Adds each context, joined with its partner in the candidate in focus. */
  addAll(contexts: Contexts): void;
  /** Closes the cell. */
  end(): void;
}

function leftContexts({ data, types, traits }: Surroundings, at: number, into: Contexts): void {
  const before = types[at - 1];
  const form = data[before + TYPE.form];
  const role = data[traits[at - 1] + TRAIT.role];
  const flags = data[traits[at - 1] + TRAIT.flags];
  const far = traits[at - 2];
  into.add(mix(100, form), WITH.onset);
  into.add(mix(101, form), WITH.last);
  into.add(mix(102, form), WITH.lexeme);
  into.add(mix(103, data[before + TYPE.ambiguity]), WITH.role);
  into.add(mix(mix(104, role), data[far + TRAIT.role]), WITH.role);
  into.add(mix(mix(105, role + (flags & IS.plural ? 1 : 0)), data[types[at] + TYPE.ambiguity]), WITH.inflection);
  into.add(mix(106, data[before + TYPE.shape]), WITH.whole);
  if (flags & IS.joining) into.add(mix(mix(107, form), data[far + TRAIT.last]), WITH.last);
}

function rightContexts({ data, types, likely, traits }: Surroundings, at: number, into: Contexts): void {
  const after = types[at + 1];
  const form = data[after + TYPE.form];
  const near = traits[at + 1];
  const far = traits[at + 2];
  into.add(mix(120, form), WITH.role);
  into.add(mix(121, form), WITH.kind);
  into.add(mix(122, data[likely[at + 1] + READING.root]), WITH.whole);
  into.add(mix(123, data[likely[at + 1] + READING.lexeme]), WITH.role);
  into.add(mix(124, data[after + TYPE.ambiguity]), WITH.role);
  into.add(mix(mix(125, data[near + TRAIT.role]), data[far + TRAIT.role]), WITH.role);
  into.add(mix(mix(126, data[near + TRAIT.onset]), data[types[at] + TYPE.ambiguity]), WITH.inflection);
  into.add(mix(127, data[after + TYPE.shape]), WITH.lexeme);
  into.add(mix(mix(128, data[near + TRAIT.category]), data[far + TRAIT.onset]), WITH.kind);
  if (data[near + TRAIT.flags] & IS.joining) into.add(mix(mix(129, form), data[far + TRAIT.last]), WITH.last);
}

function capitalContexts({ data, types, likely, traits, opening }: Surroundings, at: number, into: Contexts): void {
  const shape = data[types[at] + TYPE.shape];
  const place = shape * 2 + (opening ? 1 : 0);
  into.add(mix(140, place), WITH.rootKind);
  into.add(mix(141, place), WITH.lexeme);
  if (shape === 0) return;
  const before = data[types[at - 1] + TYPE.shape];
  const after = data[types[at + 1] + TYPE.shape];
  into.add(mix(mix(142, place), before * 32 + after), WITH.rootKind);
  into.add(mix(mix(mix(144, place), after), data[traits[at + 1] + TRAIT.onset]), WITH.rootKind);
  into.add(mix(mix(mix(145, place), before), data[traits[at - 1] + TRAIT.onset]), WITH.rootKind);
  into.add(mix(mix(146, after), data[likely[at + 1] + READING.root]), WITH.rootKind);
  into.add(mix(mix(147, before), data[likely[at - 1] + READING.root]), WITH.rootKind);
  into.add(mix(mix(143, place), data[types[at] + TYPE.ambiguity]), WITH.inflection);
}

function agreementContexts(around: Surroundings, at: number, into: Contexts): void {
  const { data, traits } = around;
  const verbAt = around.nextVerb[at];
  const verb = traits[verbAt];
  const root = data[around.likely[verbAt] + READING.root];
  const voice = data[verb + TRAIT.voice];
  const genitive = at - around.genitive <= REACH ? data[traits[around.genitive] + TRAIT.agreement] : 0;
  const plural = at - around.plural <= REACH ? data[traits[around.plural] + TRAIT.role] : 0;
  const accusative = around.accusative ? 1 : 0;
  into.add(mix(160, genitive), WITH.concord);
  into.add(mix(mix(161, genitive), accusative), WITH.role);
  into.add(mix(162, plural), WITH.concord);
  into.add(mix(mix(163, root), voice), WITH.role);
  into.add(mix(mix(mix(164, Math.min(verbAt - at, 4)), voice), data[verb + TRAIT.kind]), WITH.role);
  into.add(mix(165, data[verb + TRAIT.concord]), WITH.concord);
  into.add(mix(166, root), WITH.whole);
  const subject = (around.pluralSubject ? 2 : 0) + (around.plural === at - 1 ? 1 : 0);
  into.add(mix(mix(172, subject), genitive), WITH.possessor);
  into.add(mix(mix(173, subject), data[around.types[at] + TYPE.ambiguity]), WITH.concord);
  const headAt = around.nextHead[at];
  const behind = traits[around.head];
  const role = data[behind + TRAIT.role];
  into.add(mix(mix(167, data[traits[headAt] + TRAIT.role]), headAt === at + 1 ? 1 : 0), WITH.role);
  into.add(mix(mix(mix(168, role), data[behind + TRAIT.agreement]), around.head === at - 1 ? 1 : 0), WITH.concord);
  into.add(mix(mix(169, voice), around.objectAhead[at] * 2 + accusative), WITH.role);
  into.add(mix(mix(170, genitive), role), WITH.possessor);
  into.add(mix(mix(171, plural === 0 ? 0 : 1), data[verb + TRAIT.agreement]), WITH.possessor);
}

/** What a candidate offers to those of the next token. */
function transitionContexts(data: Int32Array, reading: Reading, into: Contexts): void {
  const traits = data[reading + READING.traits];
  const last = data[traits + TRAIT.last];
  const role = data[traits + TRAIT.role];
  into.add(mix(200, last), WITH.last);
  into.add(mix(201, role), WITH.role);
  into.add(mix(202, data[traits + TRAIT.kind]), WITH.onset);
  into.add(mix(203, role), WITH.derivation);
  into.add(mix(204, data[reading + READING.whole]), WITH.onset);
  into.add(mix(205, role), WITH.whole);
  into.add(mix(206, last), WITH.concord);
}

const contexts = new Contexts();

/** Sends the lattice of the sentence that `around` has begun to `sink`. */
export function sentenceFeatures(
  around: Surroundings,
  { widths, members }: Columns,
  choice: FeatureChoice,
  sink: SentenceSink,
): void {
  const { data, types } = around;
  for (let token = 0, before = 0, first = 0; token < widths.length; token++) {
    const at = token + MARGIN;
    const end = first + widths[token];
    if (widths[token] === 1) sink.end();
    else {
      contexts.count = 0;
      if (choice.left) leftContexts(around, at, contexts);
      if (choice.right) rightContexts(around, at, contexts);
      if (choice.capitals) capitalContexts(around, at, contexts);
      if (choice.agreement) agreementContexts(around, at, contexts);
      for (let member = first; member < end; member++) {
        sink.addOwn(token, members[member]);
        contexts.focus(data, readingAt(types[at], members[member]));
        sink.addAll(contexts);
        sink.end();
      }
    }
    if (linked(first - before, end - first)) {
      for (let left = before; left < first; left++) {
        contexts.count = 0;
        if (choice.transitions) transitionContexts(data, readingAt(types[at - 1], members[left]), contexts);
        for (let right = first; right < end; right++) {
          contexts.focus(data, readingAt(types[at], members[right]));
          sink.addAll(contexts);
          sink.end();
        }
      }
    }
    around.pass(at);
    before = first;
    first = end;
  }
}
