import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const MEGABYTE = 2 ** 20;
/** Of both its halves. */
const FULL_NURSERY = 32 * MEGABYTE;
/** In a process smaller than this, nearly all of the heap is words that are still wanted. */
const SMALL_PROCESS = 200 * MEGABYTE;

const FLAGS = [
  // The rates of growth hold for every thread, so one that starts later needs its whole nursery at once.
  `--min-semi-space-size=${FULL_NURSERY / MEGABYTE / 2}`,
  // V8 sees a batch's objects survive one collection, and would start to allocate their like among the long-lived.
  '--no-allocation-site-pretenuring',
  // Optimizing code that runs a few thousand times, once for each inflection say, takes longer than running it.
  '--invocation-count-for-turbofan=40000',
  // Turkish words come in more inner forms of string than the four for which V8 would keep a quick path.
  '--max-valid-polymorphic-map-count=20',
];

/** The system is slow to tell the size of the process, so it is asked on one call of this many. */
const CALLS_A_LOOK = 8;

let calls = 0;

/**
 * To be called now and then during a long stream, and never for a short one: a changed flag voids the compile cache.
 *
 * On a machine with memory to spare, V8 grows its nursery to 128 MB and lets garbage pile up to four times what is
 * alive, for no gain in speed. The options that bound this can be given only at start-up, but the rates of growth can
 * be changed later.
 */
export function tuneForStreaming(): void {
  if (calls === 0) for (const flag of FLAGS) setFlagsFromString(flag);
  const nursery = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')?.space_size ?? 0;
  setFlagsFromString(`--semi-space-growth-factor=${nursery < FULL_NURSERY ? 2 : 1}`);
  if (calls++ % CALLS_A_LOOK !== 0) return;
  setFlagsFromString(`--heap-growing-percent=${process.memoryUsage.rss() < SMALL_PROCESS ? 300 : 60}`);
}
