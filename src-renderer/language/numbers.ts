import { currentLanguage } from './strings.ts';

const formats = new Map<string, Intl.NumberFormat>();

function format(value: number, style: 'decimal' | 'percent', digits: number): string {
  const key = `${currentLanguage()} ${style} ${digits}`;
  const options = { style, minimumFractionDigits: digits, maximumFractionDigits: digits };
  const known = formats.get(key) ?? new Intl.NumberFormat(currentLanguage(), options);
  formats.set(key, known);
  return known.format(value);
}

export const number = (value: number, digits = 0): string => format(value, 'decimal', digits);
export const percent = (share: number, digits = 0): string => format(share, 'percent', digits);
export const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);

/** Rounds so that only certainty shows as 100%, and only impossibility as 0%. */
export function probability(share: number): string {
  if (share > 0.995 && share < 1) return `>${percent(0.99)}`;
  return share < 0.005 && share > 0 ? `<${percent(0.01)}` : percent(share);
}

export function dateTime(iso: string): string {
  const date = new Date(iso);
  return Number.isNaN(date.getTime())
    ? iso
    : date.toLocaleString(currentLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
}
