/** Importing and exporting with no window. */
import type { ReadOptions } from '../formats/read.ts';
import { isVacant } from '../project/database-file.ts';
import { importDocuments } from '../project/import.ts';
import { Project } from '../project/project.ts';
import { finish } from '../project/task.ts';
import { InputError } from '../text/input-error.ts';
import { suggestion } from '../text/suggestion.ts';
import { type ExportOptions, exportSentences } from './export.ts';
import { Outline } from './outline.ts';
import { Pipeline } from './pipeline.ts';
import { readForImport } from './project-files.ts';
import { systemUser } from './settings.ts';
import type { ExportReport } from './views.ts';

export interface ImportFilesOptions extends Omit<ReadOptions, 'file'> {
  readonly gold?: boolean;
  readonly annotator?: string;
}

export interface ImportReport {
  readonly documents: number;
  readonly sentences: number;
  readonly tokens: number;
  readonly gold: number;
  /** Each starts with its file's name. */
  readonly doubts: string[];
}

/** Creates the project if there is none. If any file is faulty, nothing is imported or created. */
export function importFiles(
  projectPath: string,
  files: readonly string[],
  options: ImportFilesOptions = {},
): ImportReport {
  const { gold = false, annotator = systemUser(), format, encoding, sentencePerLine } = options;
  const read = files.map((file) => readForImport(file, { format, encoding, sentencePerLine }));
  const project = isVacant(projectPath) ? Project.create(projectPath) : Project.open(projectPath);
  try {
    const imported = finish(importDocuments(project, read, { gold, annotator }));
    const doubts = read.flatMap((corpus, at) => corpus.doubts.map((doubt) => `${files[at]}: ${doubt}`));
    return { ...imported, documents: imported.documents.length, doubts };
  } finally {
    project.close();
  }
}

function documentsNamed({ documents }: Outline, name: string, file: string): number[] {
  const ids = documents.filter((document) => document.name === name).map(({ id }) => id);
  if (ids.length > 0) return ids;
  const known = documents.map((document) => document.name);
  throw new InputError(`the project has no document "${name}"${suggestion(name, known)}`, { file });
}

/** `documents` are names. */
export function exportProject(
  projectPath: string,
  options: Omit<ExportOptions, 'documents'> & { readonly documents?: readonly string[] },
  target: string | ((text: string) => void),
): ExportReport {
  const project = Project.open(projectPath);
  try {
    const outline = new Outline(project);
    const documents = options.documents && [
      ...new Set(options.documents.flatMap((name) => documentsNamed(outline, name, projectPath))),
    ];
    return finish(
      exportSentences({ project, outline, pipeline: Pipeline.of(project) }, { ...options, documents }, target),
    );
  } finally {
    project.close();
  }
}
