/** What the draft does to the gold, against the saved rules. */
import type { Cause } from '../../morphology/cohort.ts';
import type { Task } from '../../project/task.ts';
import { share } from '../../tagging/score.ts';
import { HitList } from '../hits.ts';
import type { Workspace } from '../workspace.ts';
import type { Verdict } from './judge.ts';
import type { Sample } from './samples.ts';
import type { ChangeKind, Changes, Effect, GoldFigures, TokenChange } from './views.ts';

/** Of each kind. */
const CHANGES_LISTED = 200;

class Totals {
  tokens = 0;
  scored = 0;
  #parses = 0;
  #recalled = 0;
  #right = 0;

  add({ words, right }: Sample, { removedBy, chosen }: Verdict): void {
    for (let token = 0, first = 0; token < words.length; first += words[token++].parses.length) {
      const gold = right[token];
      if (!gold) continue;
      this.tokens++;
      let recalled = false;
      for (let at = 0; at < words[token].parses.length; at++) {
        if (removedBy[first + at]) continue;
        this.#parses++;
        recalled ||= gold.includes(at);
      }
      if (recalled) this.#recalled++;
      if (chosen) this.scored++;
      if (chosen && gold.includes(chosen[token])) this.#right++;
    }
  }

  get figures(): GoldFigures {
    return {
      recall: share(this.#recalled, this.tokens),
      precision: share(this.#recalled, this.#parses),
      ambiguity: share(this.#parses, this.tokens),
      accuracy: this.scored > 0 ? this.#right / this.scored : undefined,
    };
  }
}

type Lists = Record<ChangeKind, HitList<TokenChange>>;

const emptyLists = (): Lists => ({
  broken: new HitList(CHANGES_LISTED),
  fixed: new HitList(CHANGES_LISTED),
  changed: new HitList(CHANGES_LISTED),
});

const changesOf = ({ broken, fixed, changed }: Lists): Changes => ({
  broken: broken.total,
  fixed: fixed.total,
  changed: changed.total,
  tokens: [...broken.hits, ...fixed.hits, ...changed.hits],
});

/** 0: the gold is not among the parses. 1: it is, with others. 2: it is alone. */
const standing = (parses: readonly number[], gold: readonly number[]): number =>
  Number(parses.some((at) => gold.includes(at))) + Number(parses.length > 0 && parses.every((at) => gold.includes(at)));

export function kindOf(before: readonly number[], after: readonly number[], gold: readonly number[]): ChangeKind {
  const step = standing(after, gold) - standing(before, gold);
  return step > 0 ? 'fixed' : step < 0 ? 'broken' : 'changed';
}

export function* effect(workspace: Workspace): Task<Effect> {
  const { bench, draft } = workspace.lab;
  const { samples } = bench;
  const judges = bench.judges(draft);
  const [before, after] = [new Totals(), new Totals()];
  const lists = { rules: emptyLists(), model: emptyLists() };

  function compare(sample: Sample, old: Verdict, now: Verdict): void {
    const { words, right } = sample;
    for (let token = 0, first = 0; token < words.length; first += words[token++].parses.length) {
      const [gold, { parses }] = [right[token], words[token]];
      let alike = old.chosen?.[token] === now.chosen?.[token];
      for (let at = first; alike && at < first + parses.length; at++) alike = !old.removedBy[at] === !now.removedBy[at];
      if (!gold || alike) continue;
      const indexes = [...parses.keys()];
      const [was, is] = [old, now].map(({ removedBy }) => indexes.filter((at) => !removedBy[first + at]));
      const differing = [...gold, ...indexes].find((at) => was.includes(at) !== is.includes(at));
      const cause: Cause | undefined =
        differing === undefined ? undefined : (now.removedBy[first + differing] ?? old.removedBy[first + differing]);
      const list = (into: Lists, from: number[], to: number[]): void => {
        const kind = kindOf(from, to, gold);
        const texts = (some: readonly number[]): string[] => some.map((at) => parses[at].text);
        const change = { kind, before: texts(from), after: texts(to), gold: texts(gold)[0], rule: cause?.rule };
        into[kind].add(() => ({ ...samples.inContext(sample, token), ...change }));
      };
      if (cause) list(lists.rules, was, is);
      if (old.chosen && now.chosen && old.chosen[token] !== now.chosen[token])
        list(lists.model, [old.chosen[token]], [now.chosen[token]]);
    }
  }

  for (const { batch, done } of samples.batches(samples.gold)) {
    const [old, now] = [judges.saved.verdictsOf(batch), judges.live.verdictsOf(batch)];
    for (const [at, sample] of batch.entries()) {
      before.add(sample, old[at]);
      after.add(sample, now[at]);
      if (old[at] !== now[at]) compare(sample, old[at], now[at]);
    }
    yield done;
  }
  bench.finished(judges.live);
  return {
    stamp: draft.stamp,
    tokens: after.tokens,
    scored: after.scored,
    before: before.figures,
    after: after.figures,
    rules: changesOf(lists.rules),
    model: changesOf(lists.model),
  };
}
