import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { threadId } from 'node:worker_threads';
import { InputError } from '../../text/input-error.ts';
import { resourcePath } from '../../text/resources.ts';
import type { Network } from '../two-level/network.ts';
import { type CompleteLexicon, compileLexicon, completeLexicon, type LexiconTables } from './lexicon.ts';
import { dictionaryPath, shippedTable } from './sources.ts';

// The file is this mark, the byte lengths of its sections, and the sections, each padded to four bytes.
const FORMAT = 0x345a4c54;
const SECTIONS = 6;

export const lexiconPath = (): string => resourcePath('dist', 'lexicon.bin');

const padded = (length: number): number => Math.ceil(length / 4) * 4;

export function encodeLexicon({ paradigms, roots, nodes, stems, network }: CompleteLexicon): Uint8Array {
  const sections = [
    Buffer.from(JSON.stringify({ paradigms, states: network.states, tags: network.tags })),
    Buffer.from(roots, 'utf16le'),
    nodes,
    stems,
    network.buckets,
    network.table,
  ];
  const header = Uint32Array.from([FORMAT, ...sections.map((section) => section.byteLength)]);
  return Buffer.concat(
    [header, ...sections].map(({ buffer, byteOffset, byteLength }) =>
      Buffer.concat([new Uint8Array(buffer, byteOffset, byteLength)], padded(byteLength)),
    ),
  );
}

/** Undefined for a file that is cut short or of another format. */
export function decodeLexicon(file: Uint8Array): CompleteLexicon | undefined {
  const { buffer, byteOffset, byteLength } = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  if (byteLength < 4 * (SECTIONS + 1)) return undefined;
  const [format, ...lengths] = new Uint32Array(buffer, byteOffset, SECTIONS + 1);
  const starts = [byteOffset + 4 * (SECTIONS + 1)];
  for (const length of lengths) starts.push(starts[starts.length - 1] + padded(length));
  if (format !== FORMAT || starts[SECTIONS] !== byteOffset + byteLength) return undefined;
  const signed = (index: number): Int32Array => new Int32Array(buffer, starts[index], lengths[index] / 4);
  const { paradigms, states, tags } = JSON.parse(Buffer.from(buffer, starts[0], lengths[0]).toString());
  return {
    paradigms,
    roots: Buffer.from(buffer, starts[1], lengths[1]).toString('utf16le'),
    nodes: signed(2),
    stems: signed(3),
    network: { states, tags, buckets: signed(4), table: signed(5) },
  };
}

/** Writes dist/lexicon.bin whole or not at all: other processes may be reading it. */
export function saveLexicon(tables: CompleteLexicon): void {
  const path = lexiconPath();
  const partial = `${path}.${process.pid}-${threadId}`;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(partial, encodeLexicon(tables));
  renameSync(partial, path);
}

export function buildLexicon(network: Network): CompleteLexicon {
  return completeLexicon(compileLexicon(shippedTable(network).all(), network), network);
}

function isStale(path: string): boolean {
  const folders = [
    resourcePath('rules', 'turkish', 'lexicon'),
    ...['lexicon', 'two-level'].map((name) => resourcePath('src-main', 'morphology', name)),
  ];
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

/**
 * The compiled lexicon, whose suffixes the network takes over. In a checkout, which has the dictionary, a missing or
 * stale file is built again.
 */
export function loadLexicon(network: Network): LexiconTables {
  const path = lexiconPath();
  const canBuild = existsSync(dictionaryPath());
  const saved = existsSync(path) && !(canBuild && isStale(path)) ? decodeLexicon(readFileSync(path)) : undefined;
  if (saved) {
    network.resume(saved.network);
    return saved;
  }
  if (!canBuild) throw new InputError('the lexicon is missing or damaged; reinstall Tezgah', { file: path });
  const tables = buildLexicon(network);
  try {
    saveLexicon(tables);
  } catch {
    // A read-only checkout still works; it only compiles the lexicon at every start.
  }
  return tables;
}
