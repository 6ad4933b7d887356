/**
 * 300 window rules in Tezgah and in VISL CG-3, on the same analysed text, with the results compared token by token.
 * The first row is engine against engine: processor time for compiling and applying the rules. Tezgah starts cold. What `vislcg3` takes to
 * read and write the stream, measured with one idle rule, is not held against it.
 * The second is process against process, each from a file to a file, in several rounds.
 */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { writeWhole } from '../../src-main/formats/files.ts';
import { writeCorpus } from '../../src-main/formats/write.ts';
import { compileGrammar } from '../../src-main/grammar/grammar.ts';
import { seededRandom } from '../../src-main/models/random.ts';
import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import type { Word } from '../../src-main/morphology/word.ts';
import { resourcePath } from '../../src-main/text/resources.ts';
import { cgStream, hasVislcg3, runVislcg3, survivorsOf, windowRules } from '../grammar/window-rules.ts';
import { corpusSentences } from './peers.ts';
import { middleRound, type Round, type Row, report, rounded, settle } from './row.ts';

const RULES = 300;
const SENTENCES = 30_000;
const TARGET = 10;
const ROUNDS = 5;

/** Wall time, and the survivors as `survivorsOf` gives them. */
function runTezgah(rules: string, text: readonly (readonly Word[])[]): { survivors: string[]; seconds: number } {
  const folder = mkdtempSync(join(tmpdir(), 'tezgah-bench-'));
  try {
    const asToken = ({ form, parses }: Word) => ({ form, candidates: parses.map((parse) => parse.text) });
    const corpus = text.map((words) => ({ tokens: words.map(asToken) }));
    writeWhole(join(folder, 'in.trmor'), writeCorpus(corpus, 'trmor'));
    writeFileSync(join(folder, 'window.rules'), rules);
    const command = ['tag', 'in.trmor', '--rules', 'window.rules', '--until', 'choose', '-o', 'out.trmor'];
    settle();
    const start = performance.now();
    execFileSync(process.execPath, [resourcePath('bin', 'tezgah.cjs'), ...command], { cwd: folder, stdio: 'pipe' });
    const seconds = (performance.now() - start) / 1000;
    const lines = readFileSync(join(folder, 'out.trmor'), 'utf8').split('\n');
    const tokens = lines.filter((line) => !/\+[BE]STag/.test(line)).map((line) => line.split('\t').slice(1));
    const survivors = text
      .flat()
      .map(({ parses }, at) => [...parses.keys()].filter((index) => tokens[at].includes(parses[index].text)).join());
    return { survivors, seconds };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function rulesVersusCg3(): Row[] {
  const analyzer = turkishAnalyzer();
  const text = corpusSentences()
    .slice(0, SENTENCES)
    .map((forms) => forms.map((form) => analyzer.analyze(form)));
  const { ours, theirs } = windowRules(text, RULES, seededRandom(1994));
  const sentences = text.map(sentenceOf);

  const start = process.cpuUsage();
  const grammar = compileGrammar([{ name: 'window.rules', text: ours }]);
  for (const sentence of sentences) grammar.apply(sentence, 'choose');
  const { user, system } = process.cpuUsage(start);

  const survivors = survivorsOf(sentences);
  const rate = survivors.length / ((user + system) / 1e6);
  const row = {
    work: `${RULES} window rules on ${survivors.length.toLocaleString('en-US')} tokens`,
    tezgah: `${rounded(rate)} tokens/s`,
    target: `${TARGET}×`,
  };
  if (!hasVislcg3()) return [{ ...row, beside: '`vislcg3` is not installed' }];

  const stream = cgStream(text);
  const peer = runVislcg3(theirs, stream);
  const idle = runVislcg3('REMOVE (idle) ;', stream);
  const differing = (own: readonly string[]): number =>
    own.filter((alive, token) => alive !== peer.survivors[token]).length;
  const compared = (work: string, rounds: readonly (Round & { wrong: number })[]): Row => {
    const { round, ratio, spread } = middleRound(rounds);
    const wrong = Math.max(...rounds.map((one) => one.wrong));
    const results = wrong === 0 ? 'same results' : `${wrong} tokens differ`;
    return {
      ...row,
      work,
      tezgah: `${rounded(round.ours)} tokens/s`,
      beside: `${rounds.length > 1 ? spread : `${rounded(ratio)}×`} \`vislcg3\` (${rounded(round.theirs)} tokens/s), ${results}`,
      met: wrong === 0 && ratio >= TARGET,
    };
  };
  const tokens = survivors.length;
  const engines = { ours: rate, theirs: tokens / (peer.seconds - idle.seconds), wrong: differing(survivors) };
  const processes = Array.from({ length: ROUNDS }, () => {
    const own = runTezgah(ours, text);
    const { seconds } = runVislcg3(theirs, stream);
    return { ours: tokens / own.seconds, theirs: tokens / seconds, wrong: differing(own.survivors) };
  });
  return [compared(`${row.work}, the engines alone`, [engines]), compared('The same as whole processes', processes)];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) report(rulesVersusCg3());
