/** Documents coming in and going out. */
import { stringify } from 'csv-stringify/sync';
import { runAnalyzer, splitCommand } from '../../formats/external-analyzer.ts';
import { writeWhole } from '../../formats/files.ts';
import { readCorpus } from '../../formats/read.ts';
import { goldOf } from '../../formats/tagged.ts';
import { decide } from '../../project/annotation.ts';
import { changeDocument } from '../../project/documents.ts';
import { importDocuments, type ReadFile } from '../../project/import.ts';
import type { Task } from '../../project/task.ts';
import { InputError } from '../../text/input-error.ts';
import type { Params, Result } from '../api.ts';
import { exportSentences } from '../export.ts';
import { guardTarget, readForImport } from '../project-files.ts';
import type { Workspace } from '../workspace.ts';
import { decisionBy } from './decisions.ts';
import type { Handlers } from './handlers.ts';
import { wordLog } from './lexicon.ts';
import { search } from './lists.ts';
import { frequencyRows } from './statistics.ts';

const SAMPLE_SENTENCES = 6;
const SAMPLE_TOKENS = 60;
const ALL = Number.POSITIVE_INFINITY;

/** Each token gets the external analyzer's parses as its candidates. The command is the user's own setting. */
async function analyzedExternally({ around }: Workspace, file: ReadFile): Promise<ReadFile> {
  const { command: line, format } = around.settings.externalAnalyzer;
  const command = splitCommand(line);
  if (command.length === 0) throw new InputError('no external analyzer is set; name its command in the settings');
  const forms = file.sentences.flatMap(({ tokens }) => tokens.map(({ form }) => form));
  const analyses = await runAnalyzer({ command, format }, forms);
  const sentences = file.sentences.map((sentence) => ({
    ...sentence,
    tokens: sentence.tokens.map((token) => ({ ...token, candidates: analyses.get(token.form) ?? [] })),
  }));
  return { ...file, sentences };
}

async function addDocuments(
  workspace: Workspace,
  files: readonly ReadFile[],
  gold: boolean,
): Promise<Result<'importFiles'>> {
  const { scheduler, project, around } = workspace;
  if (scheduler.isRunning('import')) throw new InputError('another import is running; wait for it or cancel it');
  const imported = await scheduler.run(
    'import',
    importDocuments(project, files, { gold, annotator: around.settings.annotator }),
  );
  workspace.absorb([], true);
  return imported;
}

function* tableRows(workspace: Workspace, { table, query = {} }: Params<'exportTable'>): Task<(string | number)[][]> {
  if (table === 'frequencies') return yield* frequencyRows(workspace, query.document);
  if (table === 'wordLog') {
    const { unknown, bad } = yield* wordLog(workspace, ALL);
    return [
      ['kind', 'form', 'count', 'analysis'],
      ...unknown.map(({ form, count, roots }) => ['unknown', form, count, roots.join(' ')]),
      ...bad.map(({ form, count, parse }) => ['bad parse', form, count, parse]),
    ];
  }
  const { hits } = yield* search(workspace, query, ALL);
  const names = new Map(workspace.outline.documents.map(({ id, name }) => [id, name]));
  return [
    ['document', 'sentence', 'left', 'form', 'right', 'parse', 'decided by', 'note'],
    ...hits.map(({ document, row, left, form, right, parse = '', annotator, decidedBy, note = '' }) => {
      return [names.get(document) ?? '', row + 1, left, form, right, parse, annotator ?? decidedBy, note];
    }),
  ];
}

type DocumentMethod =
  | 'previewImport'
  | 'importFiles'
  | 'importText'
  | 'renameDocument'
  | 'removeDocument'
  | 'adoptLabels'
  | 'export'
  | 'exportTable';

export const documentMethods: Handlers<DocumentMethod> = {
  previewImport({ path, ...options }, desk) {
    desk.guard(path);
    const { name, format, encoding, doubts, sentences } = readForImport(path, options);
    const tokens = sentences.flatMap((sentence) => sentence.tokens);
    const sample = sentences
      .slice(0, SAMPLE_SENTENCES)
      .map((sentence) => sentence.tokens.slice(0, SAMPLE_TOKENS).map(({ form, parse }) => ({ form, parse })));
    const labelled = tokens.filter(goldOf).length;
    return { name, format, encoding, doubts, sentences: sentences.length, tokens: tokens.length, labelled, sample };
  },

  async importFiles({ files, gold, external }, desk) {
    const read: ReadFile[] = [];
    for (const { path, ...options } of files) {
      desk.guard(path);
      const file = readForImport(path, options);
      read.push(external ? await analyzedExternally(desk.workspace, file) : file);
    }
    return addDocuments(desk.workspace, read, gold);
  },

  importText({ name, text, sentencePerLine }, { workspace }) {
    const corpus = readCorpus(Buffer.from(text), { file: name, format: 'text', encoding: 'utf-8', sentencePerLine });
    if (corpus.sentences.length === 0) throw new InputError('there is no text to import');
    return addDocuments(workspace, [{ ...corpus, name }], false);
  },

  renameDocument({ document, name }, { workspace }) {
    const { id } = workspace.outline.document(document);
    workspace.commit({
      label: { kind: 'renameDocument', subject: name },
      changes: [changeDocument(workspace.project.store, id, { name })],
    });
  },

  removeDocument({ document }, { workspace }) {
    const { id, name } = workspace.outline.document(document);
    const changes = [changeDocument(workspace.project.store, id, { state: 'removed' })];
    workspace.commit({ label: { kind: 'removeDocument', subject: name }, changes });
  },

  adoptLabels({ document }, { workspace }) {
    const { name, sentences } = workspace.outline.document(document);
    const before = sentences.map((id) => workspace.sentence(id));
    let gold = 0;
    const after = before.map((sentence) =>
      sentence.tokens.reduce((edited, { given, givenByMachine, decision }, token) => {
        if (given === undefined || givenByMachine || decision) return edited;
        gold++;
        return decide(edited, token, decisionBy(workspace, [given], 'imported'));
      }, sentence),
    );
    workspace.replace({ kind: 'bulk', subject: name, count: gold }, before, after);
    return { gold };
  },

  export: ({ path, ...options }, { workspace }) =>
    workspace.scheduler.run('export', exportSentences(workspace, options, path)),

  async exportTable(params, { workspace }) {
    guardTarget(workspace.project.path, params.path);
    const rows = await workspace.scheduler.run('exportTable', tableRows(workspace, params));
    writeWhole(params.path, [stringify(rows, { delimiter: '\t', bom: true, escape_formulas: true })]);
    return { rows: rows.length - 1 };
  },
};
