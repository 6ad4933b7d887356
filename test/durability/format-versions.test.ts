// A released fixture is never made again: if one stops opening, so do users' projects, and a migration is missing.
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Project } from '../../src-main/project/project.ts';
import { MIGRATIONS } from '../../src-main/project/schema.ts';
import { scratchFolder, serve } from './served.ts';

function schemaOf(project: Project): unknown[] {
  const sql = `SELECT tables.name AS tableName, columns.name, columns.type, columns.pk
    FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns ORDER BY 1, 2`;
  const columns = project.store.all(sql);
  project.close();
  return columns;
}

describe.each(MIGRATIONS.map((_, index) => index + 1))('a project of format %i', (version) => {
  function copyOfFixture() {
    const folder = scratchFolder(onTestFinished);
    const path = join(folder, 'old.tezgah');
    copyFileSync(`fixtures/projects/v${version}.tezgah`, path);
    return { folder, path };
  }

  it('has the tables of a new project once it is opened', () => {
    const { folder, path } = copyOfFixture();
    expect(schemaOf(Project.open(path))).toEqual(schemaOf(Project.create(join(folder, 'new.tezgah'))));
  });

  it('opens with its gold, notes, units, roots, rules, model and history', async () => {
    const { folder, path } = copyOfFixture();
    const { call } = await serve(path, folder, onTestFinished);
    const token = (sentence: number, at: number) => call('token', { sentence, token: at });
    expect(await token(1, 3)).toMatchObject({ decision: { parses: ['yaz+Verb+Pos+Aor+A3sg'], annotator: 'fixture' } });
    expect(await token(1, 1)).toMatchObject({
      decision: { parses: ['yeni+Adj', 'yeni+Adverb'] },
      note: 'sıfat mı, zarf mı?',
    });
    expect(await token(2, 0)).toMatchObject({ form: 'Zımbırlar', guessed: false });
    expect(await token(2, 1)).toMatchObject({ unit: { start: 1, end: 3, parse: { text: 'koşa_koşa+Adverb' } } });
    expect(JSON.stringify(await call('rules'))).toContain('Subcat = _C');

    expect((await token(1, 0)).decision).toBeUndefined();
    await call('redo');
    expect(await token(1, 0)).toMatchObject({ decision: { parses: ['yazar+Noun+A3sg+Pnon+Nom'] } });
    await call('useModel', { name: 'own' });
    expect(await call('models')).toMatchObject({ active: 'own', method: 'trigram' });
  });
});
