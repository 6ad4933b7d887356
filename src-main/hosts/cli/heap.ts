import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

const NURSERY_BYTES = 32 * 2 ** 20;

let held = false;

/**
 * To be called now and then during a long stream. On a machine with memory to spare, V8 grows its nursery to 128 MB
 * and lets garbage pile up to four times what is alive, for no gain in speed. The options that bound this can be
 * given only at start-up, but the rates of growth can be changed later.
 */
export function holdHeapDown(): void {
  const nursery = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
  const full = (nursery?.space_size ?? 0) >= NURSERY_BYTES;
  if (full === held) return;
  held = full;
  setFlagsFromString(`--semi-space-growth-factor=${full ? 1 : 2}`);
  setFlagsFromString('--heap-growing-percent=70');
}
