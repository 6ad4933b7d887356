/** Window rules written for both Tezgah and VISL CG-3, and the way to compare the two engines on them. */
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ruleText } from '../../src-main/grammar/rule-text.ts';
import type { Sentence } from '../../src-main/morphology/cohort.ts';
import { lastGroup, type Parse } from '../../src-main/morphology/parse.ts';
import { turkishTagset } from '../../src-main/morphology/tagset.ts';
import type { Word } from '../../src-main/morphology/word.ts';
import { foldCase } from '../../src-main/text/letter-case.ts';

export const hasVislcg3 = (): boolean => spawnSync('vislcg3', ['--version']).error === undefined;

const FEATURES = ['Agr', 'Poss', 'Case', 'Sense', 'Mood', 'Tense'];

/** What both engines see of a parse, each as `Feature=value`. */
function factsOf(parse: Parse): string[] {
  const [category, ...tags] = lastGroup(parse).tags.map((tag) => turkishTagset().find(tag));
  return [
    `Finalcat=${category?.tag ?? 'Unknown'}`,
    ...tags.flatMap((info) => (info && FEATURES.includes(info.feature) ? `${info.feature}=${info.tag}` : [])),
    ...(/^\p{L}+$/u.test(parse.root) ? [`Root=${foldCase(parse.root)}`] : []),
  ];
}

/** Rules drawn from places in the text, so that each has something to match. `random` gives numbers in [0, 1). */
export function windowRules(text: readonly (readonly Word[])[], count: number, random: () => number) {
  const pick = <T>(items: readonly T[]): T => items[Math.floor(random() * items.length)];
  const describe = (word: Word): string[] =>
    factsOf(pick(word.parses)).filter((fact, at) => at === 0 || random() < (fact.startsWith('Root') ? 0.15 : 0.5));
  const ours: string[] = [];
  const theirs: string[] = [];
  while (ours.length < count) {
    const words = pick(text);
    const at = Math.floor(random() * words.length);
    const offsets = pick([[-1], [1], [-1, 1], [-1, 1], [-2, -1], [1, 2], [-2, -1, 1], [-1, 1, 2]]);
    if (words[at].parses.length < 2 || offsets.some((offset) => !words[at + offset]?.parses.length)) continue;
    const [target, selects] = [describe(words[at]), random() < 0.5];
    const contexts = offsets.map((offset, index) => ({
      offset,
      facts: describe(words[at + offset]),
      mode: pick(index === 0 ? ['', '', 'Careful'] : ['', '', '', 'Careful', 'None']),
    }));
    const terms = contexts.map(({ offset, facts, mode }) => ({
      position: offset,
      conditions: mode ? [mode, ...facts] : facts,
    }));
    ours.push(ruleText({ terms: [{ conditions: target, action: selects ? 'Output' : 'Delete' }, ...terms] }));
    const tests = contexts.map(
      ({ offset, facts, mode }) =>
        `(${mode === 'None' ? 'NOT ' : ''}${offset}${mode === 'Careful' ? 'C' : ''} (${facts.join(' ')}))`,
    );
    theirs.push(`${selects ? 'SELECT' : 'REMOVE'} (${target.join(' ')}) IF ${tests.join(' ')} ;`);
  }
  return { ours: ours.join('\n'), theirs: theirs.join('\n') };
}

/** The text as a CG stream. A reading's base form is its index, and the last token of a sentence is `"<end>"`. */
export function cgStream(text: readonly (readonly Word[])[]): string {
  const readings = new Map<Word, string>();
  const cohort = (word: Word, last: boolean): string => {
    const lines =
      readings.get(word) ?? word.parses.map((parse, at) => `\t"${at}" ${factsOf(parse).join(' ')}\n`).join('');
    readings.set(word, lines);
    return `"<${last ? 'end' : 'w'}>"\n${lines || '\t"none" Finalcat=Unknown\n'}`;
  };
  return text.map((words) => words.map((word, at) => cohort(word, at === words.length - 1)).join('')).join('');
}

/** For each token, the indexes of its surviving parses, joined by commas. */
export const survivorsOf = (sentences: readonly Sentence[]): string[] =>
  sentences.flatMap(({ cohorts }) => cohorts.map((one) => [...one.parses.keys()].filter((i) => one.isAlive(i)).join()));

/** Runs each rule once, in order. Returns the survivors as `survivorsOf` does, and the processor time taken. */
export function runVislcg3(rules: string, stream: string): { survivors: string[]; seconds: number } {
  const folder = mkdtempSync(join(tmpdir(), 'tezgah-cg3-'));
  try {
    writeFileSync(join(folder, 'rules.cg3'), `DELIMITERS = "<end>" ;\nBEFORE-SECTIONS\n${rules}\n`);
    writeFileSync(join(folder, 'in.cg'), stream);
    const command = 'vislcg3 --hard-limit 5000 -g rules.cg3 -I in.cg -O out.cg && times';
    const times = execFileSync('sh', ['-c', command], { cwd: folder, encoding: 'utf8' });
    const seconds = [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + 60 * +m + +s, 0);
    const survivors = readFileSync(join(folder, 'out.cg'), 'utf8')
      .split('"<')
      .slice(1)
      .map((cohort) => [...cohort.matchAll(/\t"(\d+)"/g)].map(([, index]) => index).join());
    return { survivors, seconds };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
