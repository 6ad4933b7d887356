import type { Model } from '../models/model.ts';
import type { Cause, Cohort, Sentence } from '../morphology/cohort.ts';

/** For each parse of a cohort, the binding rule that removed it. */
type Vetoes = readonly (Cause | undefined)[];

function vetoesOf(cohort: Cohort, binding: (cause: Cause) => boolean): Vetoes | undefined {
  if (cohort.fixed || cohort.open === cohort.parses.length) return undefined;
  const vetoes = cohort.parses.map((_, index) => {
    const cause = cohort.removedBy(index);
    return cause && binding(cause) ? cause : undefined;
  });
  return vetoes.some(Boolean) ? vetoes : undefined;
}

/** Takes the probability from the vetoed parses, and if the model revived one, goes to the best of the others. */
function enforce(cohort: Cohort, vetoes: Vetoes): void {
  const weights = vetoes.map((veto, index) => (veto ? 0 : (cohort.probabilities?.[index] ?? 0) + Number.EPSILON));
  const total = weights.reduce((sum, weight) => sum + weight);
  cohort.probabilities = weights.map((weight) => weight / total);
  const overruled = vetoes.find((veto, index) => veto && cohort.isAlive(index));
  if (overruled) cohort.select(weights.indexOf(Math.max(...weights)), overruled);
}

/** Applies a model, which may overrule the rules, but holds it to the removals that `binding` accepts. */
export function applyWithinRules(model: Model, sentence: Sentence, binding: (cause: Cause) => boolean): void {
  const vetoes = sentence.cohorts.map((cohort) => vetoesOf(cohort, binding));
  model.apply(sentence);
  vetoes.forEach((vetoed, position) => {
    if (vetoed) enforce(sentence.cohorts[position], vetoed);
  });
}
