import { join } from 'node:path';
import { expect } from 'vitest';
import { readCorpus } from '../../src-main/formats/read.ts';
import type { OpenOptions } from '../../src-main/project/database-file.ts';
import { importDocuments } from '../../src-main/project/import.ts';
import { Project } from '../../src-main/project/project.ts';
import { finish } from '../../src-main/project/task.ts';

/** Every token of these texts is "yazar", so that any of these parses suits any token. */
export const PARSES = ['yazar+Noun+A3sg+Pnon+Nom', 'yaz+Verb+Pos+Aor+A3sg', 'yaz+Verb+Pos+Aor^DB+Adj+Zero'] as const;
export const SENTENCE_TOKENS = 8;

/** In the trmor format, each token labelled with the first parse. */
export function corpusText(sentences: number): string {
  const tokens = `yazar\t${PARSES.join('\t')}\n`.repeat(SENTENCE_TOKENS);
  return `<S>\t<S>+BSTag\n${tokens}</S>\t</S>+ESTag\n`.repeat(sentences);
}

/** A closed project with one document, whose sentences have the ids 1, 2, 3… */
export function makeProject(folder: string, sentences: number, gold = false): string {
  const project = Project.create(join(folder, 'derlem.tezgah'), []);
  const corpus = readCorpus(Buffer.from(corpusText(sentences)), { file: 'yazar.trmor' });
  finish(importDocuments(project, [{ ...corpus, name: 'yazar' }], { gold, annotator: 'Deniz' }));
  project.close();
  return project.path;
}

/** Each document's name, with the gold parse of each of its tokens in order, or null. */
export type Contents = Record<string, (string | null)[]>;

/** What a project holds when it is next opened. It must open, and pass SQLite's integrity check. */
export function contentsOf(path: string, options?: OpenOptions): Contents {
  const project = Project.open(path, options);
  try {
    expect(project.store.database.pragma('integrity_check', { simple: true })).toBe('ok');
    const goldOf = ({ id }) => project.sentence(id).tokens.map(({ decision }) => decision?.parses[0] ?? null);
    return Object.fromEntries(project.documents().map(({ id, name }) => [name, project.outline(id).flatMap(goldOf)]));
  } finally {
    project.close();
  }
}

/** Where the first document's token of this number stands. */
export function placeOf(index: number): { sentence: number; token: number } {
  return { sentence: Math.floor(index / SENTENCE_TOKENS) + 1, token: index % SENTENCE_TOKENS };
}

export function pickOf(index: number, parse: string = PARSES[0]) {
  return { ...placeOf(index), parses: [parse], how: 'picked' as const };
}
