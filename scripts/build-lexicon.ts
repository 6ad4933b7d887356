// Compiles the dictionary and the files of rules/turkish into dist/lexicon.bin.
import { buildLexicon, lexiconPath, saveLexicon } from '../src-main/morphology/lexicon/lexicon-file.ts';
import { turkishNetwork } from '../src-main/morphology/two-level/turkish.ts';

const tables = buildLexicon(turkishNetwork());
saveLexicon(tables);
console.error(`${lexiconPath()}: stems in ${tables.paradigms.length} paradigms`);
