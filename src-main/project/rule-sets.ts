/** A project's rules beyond the saved files: the draft, and the versions saved before. */
import type { RuleFile } from '../grammar/grammar.ts';
import { InputError } from '../text/input-error.ts';
import { type Change, changesBetween, type TableRow } from './change.ts';
import type { Project } from './project.ts';

/** The files in the order in which they run, and the names of the rules that are switched off. */
export interface RuleSet {
  readonly files: readonly RuleFile[];
  readonly off: readonly string[];
}

export interface Draft {
  /** As the editor shows them, faults and all. */
  readonly typed: readonly RuleFile[];
  /** The last text with no errors, which is what tags. */
  readonly live: RuleSet;
}

export interface RuleVersion {
  readonly id: number;
  readonly time: string;
  readonly annotator: string;
  /** Empty for the rules as they stood before a first save, or after an undo. */
  readonly label: string;
}

type State = 'typed' | 'live';

/** A draft is stored as its differences from the saved files. A null text takes a saved file away. */
interface DraftRow {
  name: string;
  position: number;
  text: string | null;
}

const OFF = 'rulesOff';

export const sameFiles = (a: readonly RuleFile[], b: readonly RuleFile[]): boolean =>
  a.length === b.length && a.every(({ name, text }, at) => name === b[at].name && text === b[at].text);

const rowsOf = (files: readonly RuleFile[]): TableRow[] =>
  files.map(({ name, text }, position) => ({ table: 'rule_files', row: { name, position, text } }));

/** The changes that make these the saved files. */
export const savingRules = (project: Project, files: readonly RuleFile[]): Change[] =>
  changesBetween(rowsOf(project.ruleFiles()), rowsOf(files));

function drafted({ store }: Project, saved: readonly RuleFile[], state: State): RuleFile[] {
  const rows = new Map<string, DraftRow>(saved.map((file, position) => [file.name, { ...file, position }]));
  for (const row of store.all<DraftRow>('SELECT name, position, text FROM rule_drafts WHERE state = ?', state))
    rows.set(row.name, row);
  return [...rows.values()]
    .sort((a, b) => a.position - b.position)
    .flatMap(({ name, text }) => (text === null ? [] : [{ name, text }]));
}

/** How the rules in force differ from the saved ones. */
export function draftSummary(project: Project): { unsaved: boolean; off: number } {
  const off = project.setting(OFF);
  const unsaved = project.store.get('SELECT 1 FROM rule_drafts') !== undefined;
  return { unsaved, off: Array.isArray(off) ? off.length : 0 };
}

export function readDraft(project: Project): Draft {
  const saved = project.ruleFiles();
  const off = project.setting(OFF);
  return {
    typed: drafted(project, saved, 'typed'),
    live: { files: drafted(project, saved, 'live'), off: Array.isArray(off) ? off : [] },
  };
}

export function writeDraft(project: Project, { typed, live }: Draft): void {
  const { store } = project;
  const saved = rowsOf(project.ruleFiles());
  const write = (state: State, files: readonly RuleFile[]): void => {
    for (const { before, after } of changesBetween(saved, rowsOf(files))) {
      const { name, position, text } = after ?? { name: before?.name ?? '', position: 0, text: null };
      store.run('INSERT INTO rule_drafts VALUES (?, ?, ?, ?)', state, name, position, text);
    }
  };
  store.transaction(() => {
    store.run('DELETE FROM rule_drafts');
    write('typed', typed);
    write('live', live.files);
    project.setSetting(OFF, live.off);
  });
}

/** Newest first. */
export function ruleVersions({ store }: Project): RuleVersion[] {
  return store.all<RuleVersion>('SELECT id, time, annotator, label FROM rule_versions ORDER BY id DESC');
}

/** In `rule_versions.files`, a file whose text an earlier version holds has that version's id in its place. */
type VersionedFile = { readonly name: string; readonly text: string | number };

function versionedFiles({ store }: Project, id: number): VersionedFile[] {
  const row = store.get<{ files: string }>('SELECT files FROM rule_versions WHERE id = ?', id);
  if (!row) throw new InputError('the project has no such version of the rules');
  return JSON.parse(row.files);
}

export function filesOfVersion(project: Project, id: number): RuleFile[] {
  return versionedFiles(project, id).map(({ name, text }) => ({
    name,
    text: String(typeof text === 'string' ? text : versionedFiles(project, text).find((it) => it.name === name)?.text),
  }));
}

/** Adds the saved files to the history, unless they are its newest version already. */
export function recordVersion(project: Project, annotator: string, label: string): void {
  const files = project.ruleFiles();
  const [last] = ruleVersions(project);
  const [texts, stored] = last ? [filesOfVersion(project, last.id), versionedFiles(project, last.id)] : [[], []];
  if (last && sameFiles(texts, files)) return;
  const versioned = files.map((file): VersionedFile => {
    const held = stored[texts.findIndex(({ name, text }) => name === file.name && text === file.text)];
    return held ? { name: file.name, text: typeof held.text === 'number' ? held.text : last.id } : file;
  });
  const sql = 'INSERT INTO rule_versions (time, annotator, label, files) VALUES (?, ?, ?, ?)';
  project.store.run(sql, new Date().toISOString(), annotator, label, JSON.stringify(versioned));
}
