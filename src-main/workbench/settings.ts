import { mkdirSync, readFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { z } from 'zod';
import { ANALYZER_FORMATS } from '../formats/external-analyzer.ts';
import { writeWhole } from '../formats/files.ts';

/** The user's own settings. They are kept apart from projects, so no project file can name a command to run. */
export const settingsSchema = z.object({
  annotator: z.string().trim().min(1).max(200),
  language: z.enum(['en', 'tr']),
  theme: z.enum(['system', 'light', 'dark']),
  /** What stands under each word. */
  labels: z.enum(['category', 'tags', 'parse']),
  /** A token is to be checked when its confidence is below this. At 1, every token with a choice is. */
  threshold: z.number().min(0).max(1),
  learnFromPicks: z.boolean(),
  /** A program with its arguments, as typed, and the format that it prints. No shell ever sees it. */
  externalAnalyzer: z.object({ command: z.string().max(8192), format: z.enum(ANALYZER_FORMATS) }),
  recent: z.array(z.string()),
});

export type Settings = Readonly<z.infer<typeof settingsSchema>>;

export function systemUser(): string {
  try {
    return userInfo().username || 'annotator';
  } catch {
    return 'annotator';
  }
}

function defaults(): Settings {
  return {
    annotator: systemUser(),
    // Of all that tell the system's locale, this has the least data to load.
    language: new Intl.PluralRules().resolvedOptions().locale.startsWith('tr') ? 'tr' : 'en',
    theme: 'system',
    labels: 'tags',
    threshold: 0.9,
    learnFromPicks: true,
    externalAnalyzer: { command: '', format: 'lookup' },
    recent: [],
  };
}

const FILE = 'settings.json';

/** A setting that is missing or unreadable has its default. */
export function readSettings(folder: string): Settings {
  let stored: Record<string, unknown> | null = null;
  try {
    stored = JSON.parse(readFileSync(join(folder, FILE), 'utf8'));
  } catch {
    return defaults();
  }
  const valid = Object.entries(settingsSchema.shape).filter(([key, schema]) => schema.safeParse(stored?.[key]).success);
  return { ...defaults(), ...Object.fromEntries(valid.map(([key]) => [key, stored?.[key]])) };
}

export function writeSettings(folder: string, settings: Settings): void {
  mkdirSync(folder, { recursive: true });
  writeWhole(join(folder, FILE), [JSON.stringify(settings, null, 2)]);
}
