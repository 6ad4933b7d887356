import type { Cause } from '../../morphology/cohort.ts';
import { ALL_SHAPES, type Context, ContextTables } from './contexts.ts';
import type { ProjectedText } from './projected-text.ts';
import type { Projection } from './projection.ts';
import { type Finding, WaitingTokens } from './waiting-tokens.ts';

export interface ChooseSettings {
  /** The score that a rule needs at first, for each specificity from the most specific. */
  readonly thresholds: readonly [number, number, number, number];
  /** What the thresholds are multiplied by whenever no rule reaches its own. Between 0 and 1. */
  readonly damping: number;
  /** Learning ends once the threshold of the most specific contexts falls below this. Above 0. */
  readonly lowerLimit: number;
  /** A rule's score must be at least this share of its `incontext`. 0 is the paper's setting. */
  readonly margin: number;
  readonly mostRules: number;
}

interface Candidate {
  readonly context: Context;
  readonly target: Projection;
  readonly score: number;
}

const CAUSE: Cause = { stage: 'learned', rule: 'learned choose rule' };

/** The contexts of one specificity. */
interface Group {
  threshold: number;
  /** Those that are frequent enough to ever give a rule: no score exceeds its `incontext`. */
  readonly frequent: Set<Context>;
  /** Those that have changed since they were last scored. */
  stale: Set<Context>;
  /** The best rule of each context that had one at or above the threshold. */
  readonly ready: Map<Context, Candidate>;
}

/** Section 3.4 of the 1996 paper. */
class ChooseLearner {
  readonly #text: ProjectedText;
  readonly #settings: ChooseSettings;
  readonly #tables: ContextTables;
  readonly #waiting: WaitingTokens;
  readonly #groups: readonly Group[];

  constructor(text: ProjectedText, settings: ChooseSettings) {
    this.#text = text;
    this.#settings = settings;
    this.#tables = new ContextTables(text, ALL_SHAPES);
    this.#waiting = new WaitingTokens(text, this.#tables, ALL_SHAPES);
    this.#groups = settings.thresholds.map((threshold) => ({
      threshold,
      frequent: new Set(),
      stale: new Set(),
      ready: new Map(),
    }));
    for (const context of this.#waiting.contexts()) this.#notice(context);
  }

  /** The threshold of the most specific contexts. */
  get threshold(): number {
    return this.#groups[0].threshold;
  }

  damp(): void {
    for (const group of this.#groups) {
      group.threshold *= this.#settings.damping;
      group.stale = new Set(group.frequent);
    }
  }

  /**
   * The top rule of the most specific group that has one at or above its threshold. As in the paper, candidates are
   * made anew only where the text has changed. `count` drifts for all of them, so the top one is scored once more.
   */
  select(): Candidate | undefined {
    for (const group of this.#groups) {
      for (const context of group.stale) this.#rescore(group, context);
      group.stale.clear();
      while (group.ready.size > 0) {
        const top = [...group.ready.values()].reduce((best, other) => (other.score > best.score ? other : best));
        const checked = this.#rescore(group, top.context);
        if (checked && checked.score >= top.score) return checked;
      }
    }
    return undefined;
  }

  #rescore({ threshold, ready }: Group, context: Context): Candidate | undefined {
    const candidate = context.total >= threshold ? this.#bestIn(context, threshold) : undefined;
    if (candidate) ready.set(context, candidate);
    else ready.delete(context);
    return candidate;
  }

  /** Applies a rule wherever it matches, and updates the tables and the candidates around each token it settles. */
  apply({ context, target, score }: Candidate): Finding {
    const places: number[] = [];
    // A token that the rule settles may complete the same context for its neighbour.
    for (let due = this.#waiting.placesWith(context, target); due.length > 0; ) {
      for (const place of due) {
        this.#waiting.remove(place);
        this.#text.narrow(place, (projection) => projection === target, CAUSE);
        this.#tables.enterSettled(place, (completed, around) => {
          this.#waiting.add(completed, around);
          this.#notice(completed);
        });
        places.push(place);
      }
      due = this.#waiting.placesWith(context, target);
    }
    return { action: 'choose', context, target, score, places };
  }

  #notice(context: Context): void {
    if (context.total < this.#settings.lowerLimit) return;
    const { frequent, stale } = this.#groups[context.shape.specificity - 1];
    frequent.add(context);
    stale.add(context);
  }

  /**
   * Score(Pi) = incontext(C, Pi) − count(Pi) / count(Pmax) × incontext(C, Pmax). A rule acts on every token in C that
   * has Pi, so Pmax is sought among the other parses of all those tokens.
   */
  #bestIn(context: Context, least: number): Candidate | undefined {
    const { margin } = this.#settings;
    const tables = this.#tables;
    const rivalRates = new Map<Projection, number>();
    for (const { parses } of this.#waiting.in(context)) {
      for (const target of parses) {
        if (context.incontext(target) < least) continue;
        let rate = rivalRates.get(target) ?? 0;
        for (const rival of parses) {
          const seen = context.incontext(rival);
          if (rival !== target && seen > 0) rate = Math.max(rate, seen / tables.count(rival));
        }
        rivalRates.set(target, rate);
      }
    }
    let best: Candidate | undefined;
    for (const [target, rate] of rivalRates) {
      const score = context.incontext(target) - tables.count(target) * rate;
      const sound = score >= least && score >= margin * context.incontext(target);
      if (sound && (!best || score > best.score)) best = { context, target, score };
    }
    return best;
  }
}

/** Learns choose rules, narrowing the text with each. `progress` hears how far the thresholds have fallen, from 0 to 1. */
export function learnChooseRules(
  text: ProjectedText,
  settings: ChooseSettings,
  progress?: (share: number) => void,
): Finding[] {
  const { lowerLimit, mostRules } = settings;
  const learner = new ChooseLearner(text, settings);
  const findings: Finding[] = [];
  const first = learner.threshold;
  while (learner.threshold >= lowerLimit && findings.length < mostRules) {
    const candidate = learner.select();
    if (candidate) findings.push(learner.apply(candidate));
    else {
      learner.damp();
      progress?.(Math.min(1, Math.log(first / learner.threshold) / Math.log(first / lowerLimit)));
    }
  }
  return findings;
}
