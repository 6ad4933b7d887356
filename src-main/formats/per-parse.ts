import { InternTable } from '../morphology/intern.ts';

/** Does a conversion once for each distinct parse, in flat memory. */
export function perParse<T>(convert: (parse: string) => T): (parse: string) => T {
  const known = new InternTable<T>(30_000);
  return (parse) => known.get(parse) ?? known.set(parse, convert(parse));
}
