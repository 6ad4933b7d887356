/**
 * A larger copy of an open-addressed table of pairs: a hash, and an offset that is 0 where the slot is free. A search
 * starts at `hash & (length - 2)`, and `length` is a power of two.
 */
export function rehashed(old: Int32Array, length: number): Int32Array<ArrayBuffer> {
  const slots = new Int32Array(length);
  for (let from = 0; from < old.length; from += 2) {
    if (old[from + 1] === 0) continue;
    let slot = old[from] & (length - 2);
    while (slots[slot + 1] !== 0) slot = (slot + 2) & (length - 2);
    slots[slot] = old[from];
    slots[slot + 1] = old[from + 1];
  }
  return slots;
}
