import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it } from 'vitest';
import { readInputFile, streamInputFile, writeWhole } from '../../src-main/formats/files.ts';
import { LIMITS } from '../../src-main/text/limits.ts';

let folder: string;
let target: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'tezgah-files-'));
  target = join(folder, 'out.trmor');
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

it('says that a file is missing, or is a folder', async () => {
  expect(() => readInputFile(target)).toThrow(`${target}: no such file`);
  expect(() => readInputFile(folder)).toThrow(`${folder}: this is a folder`);
  await expect(Array.fromAsync(streamInputFile(target))).rejects.toThrow(`${target}: no such file`);
});

it('refuses an oversized file', () => {
  fs.writeFileSync(target, '');
  fs.truncateSync(target, LIMITS.fileBytes + 1);
  expect(() => readInputFile(target)).toThrow(/too large.*256 MiB/);
});

it('reads back what it wrote, and leaves nothing else behind', () => {
  const parts = Array.from({ length: 20_000 }, (_, line) => `satır ${line}\n`);
  writeWhole(target, parts);
  expect(Buffer.from(readInputFile(target)).toString()).toBe(parts.join(''));
  expect(fs.readdirSync(folder)).toEqual(['out.trmor']);
});

it('keeps the old file when the writing fails half-way', () => {
  fs.writeFileSync(target, 'eski');
  function* failing() {
    yield 'y'.repeat(200_000);
    throw new Error('interrupted');
  }
  expect(() => writeWhole(target, failing())).toThrow('interrupted');
  expect(fs.readFileSync(target, 'utf8')).toBe('eski');
  expect(fs.readdirSync(folder)).toEqual(['out.trmor']);
});

it('says that the folder is missing, or that the target is one', () => {
  expect(() => writeWhole(join(folder, 'yok', 'out'), ['a'])).toThrow(/not written: its folder does not exist/);
  expect(() => writeWhole(folder, ['a'])).toThrow(/not written: this is a folder/);
});

it.skipIf(!fs.existsSync('/dev/full'))('says that the disk is full', () =>
  expect(() => writeWhole('/dev/full', ['a'])).toThrow(/not written: the disk is full/),
);

it.skipIf(process.getuid?.() === 0)('does not replace a read-only file', () => {
  fs.writeFileSync(target, 'eski', { mode: 0o444 });
  expect(() => writeWhole(target, ['yeni'])).toThrow(/read-only/);
  expect(fs.readFileSync(target, 'utf8')).toBe('eski');
});

it.skipIf(process.platform === 'win32')('writes through a link, and keeps the permissions', () => {
  fs.writeFileSync(target, 'eski', { mode: 0o600 });
  fs.symlinkSync(target, join(folder, 'link'));
  writeWhole(join(folder, 'link'), Buffer.from('yeni'));
  expect(fs.readFileSync(target, 'utf8')).toBe('yeni');
  expect(fs.statSync(target).mode & 0o777).toBe(0o600);
});
