// Writes fixtures/projects/vN.tezgah in today's format. Run it once for each new format, after `npm run build`.
import { join } from 'node:path';
import { Project } from '../../src-main/project/project.ts';
import { MIGRATIONS } from '../../src-main/project/schema.ts';
import { scratchFolder, serve } from './served.ts';

const RULES = 'LP = 0, Case = _C : Output; LP = 1, Cat = POSTP, Subcat = _C : Output.\n';

const cleanup = (action: () => unknown) => process.on('exit', action);
const folder = scratchFolder(cleanup);
const draft = Project.create(join(folder, 'draft.tezgah'), [{ name: 'own.rules', text: RULES }]);
draft.close();

const { call, stop } = await serve(draft.path, folder, cleanup);
const pick = (token: number, ...parses: string[]) => call('pick', { sentence: 1, token, parses, how: 'picked' });
await call('setSettings', { annotator: 'fixture', learnFromPicks: false });
await call('importText', {
  name: 'masal',
  text: 'Yazar yeni masal yazar. Zımbırlar koşa koşa geldi.',
  sentencePerLine: false,
});
await call('addRoot', { root: 'zımbır', category: 'Noun', flags: [] });
await call('makeUnit', { sentence: 2, start: 1, end: 3, parse: 'koşa_koşa+Adverb' });
await call('note', { sentence: 1, token: 1, flagged: true, note: 'sıfat mı, zarf mı?' });
await pick(1, 'yeni+Adj', 'yeni+Adverb');
await pick(3, 'yaz+Verb+Pos+Aor+A3sg');
await call('train', { name: 'own', method: 'trigram', source: 'both' });
await pick(0, 'yazar+Noun+A3sg+Pnon+Nom');
await call('undo');
await call('saveAs', { path: join(import.meta.dirname, `../../fixtures/projects/v${MIGRATIONS.length}.tezgah`) });
await stop();
