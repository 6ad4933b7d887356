import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Of both its halves. */
const NURSERY_MEGABYTES = 32;

let nurseryFull: boolean | undefined;

/**
 * To be called now and then during a long stream, and never for a short one: a changed flag voids the compile cache.
 *
 * On a machine with memory to spare, V8 grows its nursery to 128 MB and lets garbage pile up to four times what is
 * alive, for no gain in speed. The options that bound this can be given only at start-up, but the rates of growth can
 * be changed later. V8 also sees a batch's objects survive one collection, and starts to allocate their like among
 * the long-lived ones, which costs a sixth of the time. And it spends longer on optimizing code that runs a few
 * thousand times, once for each inflection say, than that code takes to run.
 */
export function tuneForStreaming(): void {
  const nursery = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  const full = (nursery?.space_size ?? 0) >= NURSERY_MEGABYTES * 2 ** 20;
  if (full === nurseryFull) return;
  nurseryFull = full;
  setFlagsFromString(`--semi-space-growth-factor=${full ? 1 : 2}`);
  // The rate holds for every thread, so one that starts later gets its whole nursery at once.
  setFlagsFromString(`--min-semi-space-size=${NURSERY_MEGABYTES / 2}`);
  setFlagsFromString('--heap-growing-percent=60');
  setFlagsFromString('--no-allocation-site-pretenuring');
  setFlagsFromString('--invocation-count-for-turbofan=40000');
  setFlagsFromString('--max-valid-polymorphic-map-count=20');
}
