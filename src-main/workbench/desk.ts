import { createHash } from 'node:crypto';
import { existsSync, mkdirSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { readInputFile } from '../formats/files.ts';
import { isVacant } from '../project/database-file.ts';
import { importDocuments } from '../project/import.ts';
import { PROJECT_EXTENSION, Project } from '../project/project.ts';
import { finish } from '../project/task.ts';
import { InputError } from '../text/input-error.ts';
import { resourcePath } from '../text/resources.ts';
import type { ServiceEvent, ServiceOptions } from './api.ts';
import { guardProjectFile, isProjectFile, readForImport, sameFile } from './project-files.ts';
import { readSettings, type Settings, writeSettings } from './settings.ts';
import type { Session } from './views.ts';
import { type Surroundings, Workspace } from './workspace.ts';

const RECENT_PROJECTS = 10;

const stem = (path: string): string => basename(path, extname(path));

/** One user's workbench: their settings, and the project that they have open. */
export class Desk implements Surroundings {
  readonly jobWorker: string;
  readonly emit: (event: ServiceEvent) => void;
  readonly #dataFolder: string;
  #settings: Settings;
  #workspace: Workspace | undefined;
  #news: Pick<Session, 'problem' | 'offer'> = {};

  constructor({ dataFolder, file, jobWorker, emit }: ServiceOptions) {
    this.jobWorker = jobWorker;
    this.emit = emit;
    this.#dataFolder = resolve(dataFolder);
    this.#settings = readSettings(dataFolder);
    const last = this.#settings.recent.find((path) => existsSync(path));
    let problem: string | undefined;
    for (const path of [file, last, resourcePath('fixtures', 'sample.txt')]) {
      try {
        if (path !== undefined && !this.#workspace) this.open(path);
      } catch (error) {
        problem ??= (error as Error).message;
      }
    }
    this.#news = { ...this.#news, problem };
    this.#tell();
  }

  get settings(): Settings {
    return this.#settings;
  }

  get workspace(): Workspace {
    if (!this.#workspace) throw new InputError('no project is open; open or create one first');
    return this.#workspace;
  }

  /** A problem or an offer is told once. */
  session(): Session {
    const news = this.#news;
    this.#news = {};
    return { project: this.#described(), settings: this.#settings, ...news };
  }

  setSettings(changes: Partial<Settings>): void {
    const settings = { ...this.#settings, ...changes };
    writeSettings(this.#dataFolder, settings);
    const retag = settings.threshold !== this.#settings.threshold;
    this.#settings = settings;
    if (retag) this.#workspace?.retag();
    this.#tell();
  }

  /** A text or corpus gets a project in the data folder, which is found again when the same file is next opened. */
  open(given: string): void {
    const path = resolve(given);
    if (!this.#isOpen(path)) this.#openProject(isProjectFile(path) ? path : this.#projectFor(path));
  }

  newProject(): void {
    const path = join(this.#unplacedFolder(`${Date.now()}`), `Untitled${PROJECT_EXTENSION}`);
    this.#switchTo(Project.create(path));
  }

  /** Goes on in the new file, unless it is only to be a `copy`. */
  saveAs(given: string, copy = false): void {
    const { project } = this.workspace;
    const path = resolve(extname(given) === PROJECT_EXTENSION ? given : given + PROJECT_EXTENSION);
    if (this.#isOpen(path)) return;
    if (existsSync(path)) {
      if (path !== resolve(given))
        throw new InputError('a file of this name exists; choose another name', { file: path });
      // Fails if the project to be replaced is open elsewhere.
      Project.open(path).close();
    }
    project.copyTo(path);
    if (!copy) this.#switchTo(Project.open(path));
  }

  /** Refuses a path that an export or an import must not touch. */
  guard(path: string): void {
    guardProjectFile(this.workspace.project.path, path);
  }

  close(): void {
    this.#workspace?.close();
    this.#workspace = undefined;
  }

  #isOpen(path: string): boolean {
    return this.#workspace !== undefined && sameFile(path, this.#workspace.project.path);
  }

  #unplacedFolder(key: string): string {
    const folder = join(this.#dataFolder, 'projects', key);
    mkdirSync(folder, { recursive: true });
    return folder;
  }

  #projectFor(file: string): string {
    const bytes = readInputFile(file);
    const corpus = readForImport(file, {}, bytes);
    const key = createHash('sha256').update(bytes).digest('hex').slice(0, 12);
    const path = join(this.#unplacedFolder(key), stem(file) + PROJECT_EXTENSION);
    if (this.#isOpen(path)) return path;
    const project = isVacant(path) ? Project.create(path) : Project.open(path);
    try {
      // It is still bare if an earlier import was declined or cut short.
      if (project.store.get('SELECT id FROM sources')) return path;
      if (corpus.doubts.length > 0) this.#news = { offer: file };
      else {
        finish(importDocuments(project, [corpus], { gold: false, annotator: this.#settings.annotator }));
        project.history.clear();
      }
      return path;
    } finally {
      project.close();
    }
  }

  #openProject(path: string): void {
    if (!this.#isOpen(path)) this.#switchTo(Project.open(path));
  }

  /** The open project stays open if the new one turns out to be unusable. */
  #switchTo(project: Project): void {
    let next: Workspace;
    try {
      next = new Workspace(project, this);
    } catch (error) {
      project.close();
      throw error;
    }
    this.close();
    this.#workspace = next;
    const recent = [project.path, ...this.#settings.recent.filter((path) => path !== project.path && existsSync(path))];
    try {
      this.setSettings({ recent: recent.slice(0, RECENT_PROJECTS) });
    } catch {
      // A data folder that cannot be written costs only the list of recent projects.
      this.#tell();
    }
  }

  #described(): Session['project'] {
    if (!this.#workspace) return undefined;
    const { path, store } = this.#workspace.project;
    const unplaced = dirname(dirname(path)) === join(this.#dataFolder, 'projects');
    return { path, name: stem(path), unplaced, readOnly: store.readOnly };
  }

  #tell(): void {
    const project = this.#described();
    const { recent, language } = this.#settings;
    const title = project ? `${project.name} — Tezgah` : 'Tezgah';
    this.emit({ type: 'session', projectPath: project?.path, title, recent, language });
  }
}
