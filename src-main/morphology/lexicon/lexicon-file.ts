import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { threadId } from 'node:worker_threads';
import { InputError } from '../../text/input-error.ts';
import { resourcePath } from '../../text/resources.ts';
import type { Network } from '../two-level/network.ts';
import { compileLexicon, type LexiconTables } from './lexicon.ts';
import { dictionaryPath, shippedTable } from './sources.ts';

// The file is this mark, the byte lengths of its four sections, and the sections, each padded to four bytes.
const FORMAT = 0x335a4c54;
const SECTIONS = 4;

export const lexiconPath = (): string => resourcePath('dist', 'lexicon.bin');

const padded = (length: number): number => Math.ceil(length / 4) * 4;

export function encodeLexicon(tables: LexiconTables): Uint8Array {
  const sections = [
    Buffer.from(JSON.stringify(tables.paradigms)),
    Buffer.from(tables.roots, 'utf16le'),
    tables.nodes,
    tables.stems,
  ];
  const header = Uint32Array.from([FORMAT, ...sections.map((section) => section.byteLength)]);
  return Buffer.concat(
    [header, ...sections].map(({ buffer, byteOffset, byteLength }) =>
      Buffer.concat([new Uint8Array(buffer, byteOffset, byteLength)], padded(byteLength)),
    ),
  );
}

/** Undefined for a file that is cut short or of another format. */
export function decodeLexicon(file: Uint8Array): LexiconTables | undefined {
  const { buffer, byteOffset, byteLength } = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  if (byteLength < 4 * (SECTIONS + 1)) return undefined;
  const [format, ...lengths] = new Uint32Array(buffer, byteOffset, SECTIONS + 1);
  const starts = [byteOffset + 4 * (SECTIONS + 1)];
  for (const length of lengths) starts.push(starts[starts.length - 1] + padded(length));
  if (format !== FORMAT || starts[SECTIONS] !== byteOffset + byteLength) return undefined;
  const wide = (index: number): Uint32Array => new Uint32Array(buffer, starts[index], lengths[index] / 4);
  return {
    paradigms: JSON.parse(Buffer.from(buffer, starts[0], lengths[0]).toString()),
    roots: Buffer.from(buffer, starts[1], lengths[1]).toString('utf16le'),
    nodes: wide(2),
    stems: wide(3),
  };
}

/** Writes dist/lexicon.bin whole or not at all: other processes may be reading it. */
export function saveLexicon(tables: LexiconTables): void {
  const path = lexiconPath();
  const partial = `${path}.${process.pid}-${threadId}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(partial, encodeLexicon(tables));
  renameSync(partial, path);
}

export function buildLexicon(network: Network): LexiconTables {
  return compileLexicon(shippedTable(network).all(), network);
}

function isStale(path: string): boolean {
  const folders = [resourcePath('rules', 'turkish', 'lexicon'), resourcePath('src-main', 'morphology', 'lexicon')];
  const sources = [
    dictionaryPath(),
    ...['morphotactics.txt', 'morphophonemics.txt', 'markers.txt'].map((name) =>
      resourcePath('rules', 'turkish', name),
    ),
    ...folders.filter(existsSync).flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`)),
  ];
  const built = statSync(path).mtimeMs;
  return sources.some((source) => statSync(source).mtimeMs > built);
}

/** The compiled lexicon. In a checkout, which has the dictionary, a missing or stale file is built again. */
export function loadLexicon(network: Network): LexiconTables {
  const path = lexiconPath();
  const canBuild = existsSync(dictionaryPath());
  const saved = existsSync(path) && !(canBuild && isStale(path)) ? decodeLexicon(readFileSync(path)) : undefined;
  if (saved) return saved;
  if (!canBuild) throw new InputError('the lexicon is missing or damaged; reinstall Tezgah', { file: path });
  const tables = buildLexicon(network);
  try {
    saveLexicon(tables);
  } catch {
    // A read-only checkout still works; it only compiles the lexicon at every start.
  }
  return tables;
}
