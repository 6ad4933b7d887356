import { turkishAnalyzer } from '../morphology/analyzer.ts';
import type { Change } from '../project/change.ts';
import type { Edit, EditLabel } from '../project/history.ts';
import type { Project } from '../project/project.ts';
import type { StoredSentence } from '../project/records.ts';
import { replacing } from '../project/sentence-rows.ts';
import type { Task } from '../project/task.ts';
import type { ServiceEvent } from './api.ts';
import { Lab } from './lab/lab.ts';
import { Learner } from './learner.ts';
import { Outline } from './outline.ts';
import { Pipeline, type PipelineParts } from './pipeline.ts';
import { type Reading, readingsOf } from './reading.ts';
import { Readings } from './readings.ts';
import { Cancelled, Scheduler } from './scheduler.ts';
import type { Settings } from './settings.ts';

/** What an open project needs from the service. */
export interface Surroundings {
  readonly settings: Settings;
  readonly jobWorker: string;
  emit(event: ServiceEvent): void;
}

const TAGGING_REPORT_MS = 400;
/** About as long as a page takes to ask for, and draw, what a change did to it. */
const REDRAW_MS = 70;
/** Tagging what is out of view gives way to a user who is at work, unless it would be over at once. */
const BACKGROUND_REST_MS = 200;
const START_MS = 1500;
const FEW_SENTENCES = 200;

function reshapes({ table, before, after }: Change): boolean {
  return table === 'documents' || (table === 'sentences' && before?.size !== after?.size);
}

/** An open project with all that is derived from it, kept in step with each edit. */
export class Workspace {
  readonly project: Project;
  readonly around: Surroundings;
  readonly scheduler: Scheduler;
  readonly readings: Readings;
  readonly learner: Learner;
  readonly lab = new Lab(this);
  #outline: Outline;
  #pipeline: Pipeline;
  /** It opened with a text, and no page has yet asked for any of it. */
  #unseen: boolean;

  constructor(project: Project, around: Surroundings) {
    this.project = project;
    this.around = around;
    this.#outline = new Outline(project);
    this.#unseen = this.#outline.order.length > 0;
    this.#pipeline = Pipeline.of(project);
    this.scheduler = new Scheduler((jobs) => around.emit({ type: 'jobs', jobs }));
    this.readings = new Readings((id) => {
      const batch = this.batchOf(id).map((member) => project.sentence(member));
      return readingsOf(batch, this.#pipeline, around.settings.threshold);
    });
    this.learner = new Learner(this);
    this.#tagTheRest();
  }

  get outline(): Outline {
    return this.#outline;
  }

  get pipeline(): Pipeline {
    return this.#pipeline;
  }

  batchOf(sentence: number): readonly number[] {
    return this.#pipeline.batchOf(sentence, this.#outline);
  }

  /** A sentence of a document that is in the project. */
  sentence(id: number): StoredSentence {
    this.#outline.position(id);
    return this.project.sentence(id);
  }

  /** Visits the readings of these sentences, tagging those that need it. */
  scan(sentences: readonly number[], visit: (reading: Reading) => void): Task<void> {
    return this.readings.scan(sentences, (id) => this.#outline.has(id), visit);
  }

  /** Tags with other parts from now on: what is on screen when it is next asked for, the rest in the background. */
  retag(parts: Partial<PipelineParts> = {}): void {
    this.#pipeline = this.#pipeline.with(parts);
    this.readings.outdateAll(Object.keys(parts).join() === 'adapted');
    this.#announce();
  }

  commit(edit: Edit): void {
    this.project.history.commit(edit, this.around.settings.annotator);
    this.absorb(edit.changes);
  }

  replace(label: EditLabel, before: readonly StoredSentence[], after: readonly StoredSentence[]): void {
    this.commit({ label, changes: replacing(before, after) });
  }

  /** Brings what is derived into step with changes that are on disk. `documents`: some were added outside `changes`. */
  absorb(changes: readonly Change[], documents = false): void {
    const touches = (table: Change['table']): boolean => changes.some((change) => change.table === table);
    if (documents || changes.some(reshapes)) {
      this.#outline = new Outline(this.project);
      this.readings.keepOnly((id) => this.#outline.has(id));
      if (this.#pipeline.batched) this.readings.outdateAll();
    }
    const rows = changes.flatMap(({ table, before, after }) => {
      const row = after ?? before;
      return Number(table === 'sentences' ? row?.id : row?.sentence);
    });
    this.lab.textChanged(rows);
    const edited = [...new Set(rows)].filter((id) => this.#outline.has(id));
    for (const batch of new Set(edited.map((id) => this.batchOf(id))))
      for (const id of batch) this.readings.outdate(id);
    if (touches('lexicon') || touches('rule_files')) {
      const analyzer = touches('lexicon') ? turkishAnalyzer(this.project.lexicon()) : this.#pipeline.parts.analyzer;
      this.retag({ analyzer, grammar: this.lab.reread(analyzer).grammar });
    }
    if (documents || touches('decisions') || touches('documents')) this.learner.goldChanged();
    // Counts and lists use the latest readings, which must never show a decision that is no longer so.
    for (const id of edited) this.readings.get(id);
    this.#announce();
  }

  /** Leaves the machine to the page for a moment. */
  giveWay(): void {
    this.scheduler.holdBack('quiet', REDRAW_MS);
    if (this.#isLong) this.scheduler.holdBack('background', BACKGROUND_REST_MS);
  }

  /** A page has asked for sentences to draw. The rest of a short text need wait no longer than that takes. */
  show(): void {
    if (this.#unseen && !this.#isLong) this.scheduler.release('background', REDRAW_MS);
    this.#unseen = false;
  }

  /** Reports the failure of work that nobody is waiting for. */
  unattended(work: Promise<unknown>): void {
    work.catch((error: Error) => {
      if (!(error instanceof Cancelled)) this.around.emit({ type: 'failure', message: error.message });
    });
  }

  close(): void {
    this.learner.stop();
    this.scheduler.cancelAll();
    this.project.close();
  }

  #announce(): void {
    this.around.emit({ type: 'changed' });
    this.giveWay();
    this.#tagTheRest();
  }

  get #isLong(): boolean {
    return this.#outline.order.length > FEW_SENTENCES;
  }

  get #behind(): boolean {
    return this.readings.fresh < this.#outline.order.length;
  }

  #tagTheRest(): void {
    if (!this.#behind || this.scheduler.isRunning('tagging')) return;
    this.unattended(this.scheduler.run('tagging', this.#catchUp(), 'background'));
  }

  *#catchUp(): Task<void> {
    let reported = performance.now();
    let starting = this.readings.stamp(this.#outline.order[0]) === 0;
    while (this.#behind) {
      for (const id of this.#outline.order) {
        if (this.readings.isFresh(id) || !this.#outline.has(id)) continue;
        this.readings.get(id);
        // The first sentence has loaded the model. A page that is starting needs the cores more than the rest do.
        if (starting && (this.#unseen || this.#isLong)) this.scheduler.holdBack('background', START_MS);
        starting = false;
        yield 0;
        if (performance.now() - reported < TAGGING_REPORT_MS) continue;
        reported = performance.now();
        this.around.emit({ type: 'tagging' });
      }
    }
    this.around.emit({ type: 'changed' });
  }
}
