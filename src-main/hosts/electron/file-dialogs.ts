import { basename, dirname, join } from 'node:path';
import { app, type BrowserWindow, dialog, type FileFilter } from 'electron';
import type { Wording } from '../wording.ts';

function filtersFor(kind: unknown, words: Wording): FileFilter[] {
  const all = { name: words.allFiles, extensions: ['*'] };
  const corpus = { name: words.corpusFiles, extensions: ['txt', 'trmor', 'jsonl', 'conllu', 'tsv', 'cg', 'lisp'] };
  const project = { name: words.projectFiles, extensions: ['tezgah'] };
  if (kind === 'project') return [project, all];
  if (kind === 'rules') return [{ name: words.ruleFiles, extensions: ['rules'] }, all];
  if (kind === 'model') return [{ name: words.modelFiles, extensions: ['model'] }, all];
  // Corpora come with any ending or none, so nothing is hidden at first.
  return kind === 'corpus' ? [all, corpus] : [all, corpus, project];
}

/** The system's open and save dialogs. Each starts in the folder that the last one ended in. */
export class FileDialogs {
  private readonly window: BrowserWindow;
  private folder: string | undefined;

  constructor(window: BrowserWindow) {
    this.window = window;
  }

  async chooseFiles(kind: unknown, multiple: unknown, words: Wording): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window, {
      defaultPath: this.folder,
      filters: filtersFor(kind, words),
      properties: multiple === true ? ['openFile', 'multiSelections'] : ['openFile'],
    });
    if (filePaths.length > 0) this.folder = dirname(filePaths[0]);
    return filePaths;
  }

  async chooseTarget(suggestedName: unknown): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      defaultPath: join(this.folder ?? app.getPath('documents'), basename(String(suggestedName))),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled || !filePath) return undefined;
    this.folder = dirname(filePath);
    return filePath;
  }
}
