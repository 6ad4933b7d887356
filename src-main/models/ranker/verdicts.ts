/**
 * What the rules did to a parse, as evidence: templates 300 up. Only removals and votes are features, so a stage that
 * is switched off simply gives no evidence.
 */
import type { Cause } from '../../morphology/cohort.ts';
import { hashText, mix } from '../hashing.ts';
import type { FeatureSink } from './lattice.ts';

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

/** The context of the one feature that every removed parse has. */
export const REMOVED = mix(301, 0);

export function voteFeatures(tally: number, sink: FeatureSink): void {
  if (tally) sink.add(mix(300, Math.sign(tally) * (32 - Math.clz32(Math.abs(tally)))), 0);
}

/** `rule` is the identity of what removed the parse, and `kind` is that trait of the parse. */
export function removalFeatures(stage: Cause['stage'], rule: number, kind: number, sink: FeatureSink): void {
  sink.add(REMOVED, 0);
  sink.add(mix(302, stage.charCodeAt(0)), 0);
  sink.add(mix(303, rule), 0);
  sink.add(mix(304, rule), kind);
}
