import i18next from 'i18next';
import { initReactI18next, useTranslation } from 'react-i18next';

// React escapes what it shows. A value that holds braces is not interpolated again, so users' text stays text.
i18next.use(initReactI18next).init({
  lng: 'en',
  fallbackLng: 'en',
  resources: {},
  keySeparator: false,
  initAsync: false,
  interpolation: { escapeValue: false, skipOnVariables: true },
});

type Table = Readonly<Record<string, readonly [english: string, turkish: string]>>;
export type Translate<T extends Table> = (key: keyof T & string, values?: Record<string, unknown>) => string;

export interface Strings<T extends Table> {
  /** For components, which it redraws when the language changes. */
  useT(): Translate<T>;
  readonly t: Translate<T>;
}

/** A view's wording, each entry in both languages. `key_one` is the singular of `key`, chosen by `count`. */
export function defineStrings<const T extends Table>(namespace: string, table: T): Strings<T> {
  ['en', 'tr'].forEach((language, at) => {
    const entries = Object.entries(table).map(([key, pair]) => [key, pair[at]]);
    i18next.addResourceBundle(language, namespace, Object.fromEntries(entries));
  });
  const t: Translate<T> = (key, values) =>
    i18next.t(key, { ns: namespace, replace: values, count: values?.count as number });
  return {
    t,
    useT() {
      useTranslation(namespace);
      return t;
    },
  };
}

export function setLanguage(language: 'en' | 'tr'): void {
  document.documentElement.lang = language;
  if (i18next.language !== language) void i18next.changeLanguage(language);
}

export const currentLanguage = (): 'en' | 'tr' => (i18next.language === 'tr' ? 'tr' : 'en');
