import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { Project } from '../../src-main/project/project.ts';
import { MIGRATIONS } from '../../src-main/project/schema.ts';
import { importFiles } from '../../src-main/workbench/batch.ts';
import { scratchFolder } from '../workbench/desk.ts';

function closedProject() {
  const folder = scratchFolder();
  const path = join(folder, 'derlem.tezgah');
  importFiles(path, ['fixtures/sample.txt']);
  return { folder, path };
}

function expectRefusal(path, cause, options) {
  const before = readFileSync(path);
  expect(() => Project.open(path, options)).toThrow(cause);
  expect(readFileSync(path).equals(before)).toBe(true);
}

describe('a project file', () => {
  it('is one file that holds the source text exactly, with tokens as offsets into it', () => {
    const { folder, path } = closedProject();
    expect(readdirSync(folder)).toEqual(['derlem.tezgah']);
    const project = Project.open(path);
    const source = readFileSync('fixtures/sample.txt', 'utf8');
    expect(project.store.get('SELECT text FROM sources').text).toBe(source);
    for (const { id } of project.outline(project.documents()[0].id)) {
      const { offset, tokens } = project.sentence(id);
      for (const { start, end, form } of tokens) expect(source.slice(offset + start, offset + end)).toBe(form);
    }
    project.close();
  });

  it('from a newer release is refused untouched', () => {
    const { path } = closedProject();
    Project.open(path, { migrations: [...MIGRATIONS, () => {}] }).close();
    expectRefusal(path, /a newer Tezgah made this project/);
  });

  it('that is cut short, overwritten in the middle or no project at all is refused untouched', () => {
    const { path } = closedProject();
    const whole = readFileSync(path);
    writeFileSync(path, whole.subarray(0, whole.length / 2));
    expectRefusal(path, /damaged/);
    writeFileSync(path, Buffer.from(whole).fill(0xff, 8192, 20_000));
    expectRefusal(path, /damaged/);
    writeFileSync(path, 'Bu bir metin dosyası. '.repeat(100));
    expectRefusal(path, /not a Tezgah project/);
    expect(() => importFiles(path, ['fixtures/sample.txt'])).toThrow(/not a Tezgah project/);
  });
});

describe('a migration', () => {
  const addColumn = (database) => database.exec('ALTER TABLE notes ADD COLUMN colour TEXT');

  it('comes after a backup that the older release opens', () => {
    const { path } = closedProject();
    Project.open(path, { migrations: [...MIGRATIONS, addColumn] }).close();
    const backup = Project.open(`${path}.v${MIGRATIONS.length}.backup`);
    expect(backup.documents()).toMatchObject([{ name: 'sample' }]);
    backup.close();
  });

  it('that fails leaves the project as it was', () => {
    const { path } = closedProject();
    const failing = (database) => {
      addColumn(database);
      throw new Error('half-way');
    };
    expectRefusal(path, 'half-way', { migrations: [...MIGRATIONS, failing] });
  });

  it('is done in memory for a colleague’s project, which is only read', () => {
    const { path } = closedProject();
    const before = readFileSync(path);
    const project = Project.open(path, { readOnly: true, migrations: [...MIGRATIONS, addColumn] });
    expect(project.store.all('SELECT colour FROM notes')).toEqual([]);
    expect(() => project.setSetting('stages', [])).toThrow(/read-only/);
    project.close();
    expect(readFileSync(path).equals(before)).toBe(true);
  });
});
