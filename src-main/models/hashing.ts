/** 32-bit hashes. Model files store their results, so neither function may change within a format version. */

/** Joins two hashes, or a hash and a small number. The order matters. */
export function mix(a: number, b: number): number {
  const product = Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + b;
  return Math.imul(product ^ (product >>> 13), 0x297a2d39);
}

/** FNV-1a over the code units from `start` up to `end`. */
export function hashText(text: string, start = 0, end = text.length): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return hash;
}
