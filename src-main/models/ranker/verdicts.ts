/** What the rules did to a cohort, as evidence and as a bound on what the ranker may choose. */
import type { Cause, Cohort } from '../../morphology/cohort.ts';
import { hashText, mix } from '../hashing.ts';
import type { LatticeSink } from './lattice.ts';
import type { Traits } from './traits.ts';

const identities = new WeakMap<Cause, number>();

/** A rule is known by its stage, name and body, so an edited rule is a new one, and a moved one is not. */
export function ruleIdentity(cause: Cause): number {
  let identity = identities.get(cause);
  if (identity === undefined) {
    identity = hashText(`${cause.stage} ${cause.rule} ${cause.signature ?? ''}`);
    identities.set(cause, identity);
  }
  return identity;
}

/** Whether the ranker must choose among the survivors: a person, or a rule that it has never weighed, has spoken. */
export function isBound(cohort: Cohort, knownRules: ReadonlySet<number>): boolean {
  if (cohort.fixed) return true;
  if (cohort.open === cohort.parses.length) return false;
  for (let index = 0; index < cohort.parses.length; index++) {
    const cause = cohort.removedBy(index);
    if (cause && !knownRules.has(ruleIdentity(cause))) return true;
  }
  return false;
}

/** The context of the one feature that every removed parse has. */
export const REMOVED = mix(301, 0);

/** Only removals and votes are features, so a stage that is switched off simply gives no evidence. Templates 300 up. */
export function verdictFeatures(cohort: Cohort, index: number, traits: Traits, sink: LatticeSink): void {
  const tally = cohort.votes?.[index];
  if (tally) sink.add(mix(300, Math.sign(tally) * (32 - Math.clz32(Math.abs(tally)))), 0);
  const cause = cohort.removedBy(index);
  if (!cause) return;
  const rule = ruleIdentity(cause);
  sink.add(REMOVED, 0);
  sink.add(mix(302, cause.stage.charCodeAt(0)), 0);
  sink.add(mix(303, rule), 0);
  sink.add(mix(304, rule), traits.kind);
}
