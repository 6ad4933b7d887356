import { InternTable } from '../morphology/intern.ts';
import { detached } from '../text/detached.ts';

/** Joins parts into one flat string. With `+`, V8 keeps a tree of them, and walks it again for each token written. */
export const flat = (...parts: (string | number)[]): string => parts.join('');

/** Does a conversion once for each distinct text, such as a parse, in bounded memory. */
export function oncePerText<T>(convert: (text: string) => T): (text: string) => T {
  const known = new InternTable<T>(30_000);
  const learn = (text: string): T => known.set(text, convert(text));
  return (text) => known.get(text) ?? learn(detached(text));
}
