import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { resourcePath } from '../../../src-main/text/resources.ts';
import {
  AFTER_CLASS,
  documentOf,
  file,
  folder,
  LETTER,
  parsesIn,
  pathOf,
  SUMMER,
  started,
  tezgah,
  trmor,
} from './terminal.ts';

const gold = file('gold.trmor', trmor(AFTER_CLASS, SUMMER, LETTER));
const noVerbs = file('no-verbs.rules', 'rule no-verbs "A test."\n  Finalcat = Verb : Delete.\n');
const drafts = () => readdirSync(folder).filter((name) => name.endsWith('.part'));

describe('tezgah tag', () => {
  it('prints raw text as trmor, a token and its parse a line', async () => {
    const { stdout, stderr, status } = await tezgah('tag', file('a.txt', 'Dersten sonra geldi.'));
    expect(stdout).toBe(trmor(AFTER_CLASS.map((line) => line.split(' ', 2).join(' '))));
    expect([stderr, status]).toEqual(['', 0]);
  });

  it('prints one parse a token even when no stage has chosen', async () => {
    const { stdout } = await tezgah('tag', gold, '--skip', 'multiword,choose,delete', '--skip', 'model');
    expect(parsesIn(stdout).map(({ length }) => length)).toEqual(Array(11).fill(1));
  });

  it('prints all the survivors with --until', async () => {
    const counts = async (stage: string) =>
      parsesIn((await tezgah('tag', gold, '--rules', noVerbs, '--until', stage)).stdout).map(({ length }) => length);
    expect(await counts('analysis')).toEqual([1, 3, 1, 1, 2, 2, 2, 1, 1, 2, 1]);
    expect(await counts('choose')).toEqual([1, 3, 1, 1, 2, 1, 2, 1, 1, 1, 1]);
  });

  it('marks a token that has no parse', async () => {
    const { stdout } = await tezgah('tag', file('b.txt', 'ev'), '--skip', 'analysis');
    expect(parsesIn(stdout)).toEqual([['*UNKNOWN*']]);
  });

  it.each(['trmor', 'jsonl', 'conllu', 'cg', 'apertium', 'lookup', 'lisp', 'tsv'])(
    'writes the same %s whichever candidate the input calls right',
    async (format) => {
      const reversed = (line: string) => [line.split(' ')[0], ...line.split(' ').slice(1).reverse()].join(' ');
      const wrong = file('wrong.trmor', trmor(...[AFTER_CLASS, SUMMER, LETTER].map((lines) => lines.map(reversed))));
      for (const options of [[], ['--until', 'analysis'], ['--candidates']]) {
        const expected = await tezgah('tag', gold, '--to', format, ...options);
        expect(expected.stdout).toContain('Mektup');
        expect(await tezgah('tag', wrong, '--to', format, ...options)).toEqual(expected);
      }
    },
  );

  it("drops the input's own decisions", async () => {
    const token = { form: 'geldi', parse: 'geldi+Interj', decidedBy: 'user', annotator: 'Ayşe' };
    const { stdout } = await tezgah('tag', file('c.jsonl', JSON.stringify({ tokens: [token] })), '--to', 'jsonl');
    expect(JSON.parse(stdout).tokens[0].parse).toBe('gel+Verb+Pos+Past+A3sg');
    expect(stdout).not.toMatch(/Interj|user|Ayşe/);
  });

  it("obeys the user's rules to the end, in place of the shipped ones", async () => {
    const { stdout } = await tezgah('tag', '--to', 'jsonl', '--rules', noVerbs, gold);
    const [first, , last] = stdout.split('\n', 3).map((line) => JSON.parse(line).tokens);
    expect(first[1]).toMatchObject({ form: 'sonra', decidedBy: 'model' });
    expect(last[1]).toMatchObject({ parse: 'yaz+Noun+A3sg+Pnon+Nom', decidedBy: 'choose', rule: 'no-verbs' });
  });

  it('keeps the shipped rules with --add-rules', async () => {
    const { stdout } = await tezgah('tag', gold, '--add-rules', noVerbs, '--until', 'choose');
    expect(parsesIn(stdout)[1]).toEqual(['sonra+Postp+PCAbl']);
  });

  it('reads a rule file that was saved as UTF-16', async () => {
    const rules = file('wide.rules', Buffer.from('\ufeffLex = "için", Cat = Verb : Output.\r\n', 'utf16le'));
    const { stdout } = await tezgah('tag', file('d.txt', 'Senin için geldi.'), '--rules', rules);
    expect(parsesIn(stdout)[1]).toEqual(['iç+Verb+Pos+Imp+A2pl']);
  });

  it("lets rules name another language's tags, but not a misspelt Turkish one", async () => {
    const spanish = file('es.txt', '^la/el<det><f>$ ^casa/casa<n><f>/casar<vblex><p3>$\n');
    const rules = file('es.rules', 'Cat = det; Cat = vblex : Delete.');
    const { stdout } = await tezgah('tag', spanish, '--from', 'apertium', '--rules', rules, '--until', 'choose');
    expect(parsesIn(stdout)[1]).toEqual(['casa+n+f']);
    const { stderr, status } = await tezgah('tag', gold, '--rules', file('typo.rules', '\nCase = Datt : Output.'));
    expect([stderr, status]).toEqual([expect.stringMatching(/^typo\.rules:2:8: .*did you mean "Dat"/), 1]);
  });

  it('takes candidates from an external analyzer', async () => {
    const script =
      "for (const w of require('fs').readFileSync(0, 'utf8').match(/.+/g)) console.log(w + '\\t' + w + '+Dup\\n');";
    const command = `"${process.execPath}" "${file('analyzer.cjs', script)}"`;
    const { stdout } = await tezgah('tag', file('e.txt', 'şırıl şırıl aktı'), '--analyzer', command);
    expect(parsesIn(stdout).flat()).toEqual(['şırıl+Dup', 'şırıl+Dup', 'aktı+Dup']);
  });

  it('logs unknown words by frequency, until the lexicon has them', async () => {
    const input = file('f.txt', 'Bir vızgortak ile bir fışkıtoz gördük ve vızgortak kaçtı.');
    const logged = async (...options: string[]) => {
      await tezgah('tag', input, '--unknown', pathOf('unknown.tsv'), ...options);
      return readFileSync(pathOf('unknown.tsv'), 'utf8').match(/^\d+\t\S+/gm);
    };
    expect(await logged()).toEqual(['2\tvızgortak', '1\tfışkıtoz']);
    expect(await logged('--lexicon', file('roots.txt', 'vızgortak Noun Voicing\r\n'))).toEqual(['1\tfışkıtoz']);
  });

  it('gives documents the same tags together, apart and on threads, with context statistics on', async () => {
    const documents = [1500, 40, 3].map((times) => documentOf(...Array(times).fill([SUMMER, LETTER]).flat()));
    const options = ['--with', 'context', '--skip', 'choose,delete', '--to', 'jsonl'];
    const together = await tezgah('tag', file('all.trmor', documents.join('')), ...options);
    let apart = '';
    for (const document of documents) apart += (await tezgah('tag', file('one.trmor', document), ...options)).stdout;
    expect(together.stdout.match(/\n/g)).toHaveLength(2 * 1543);
    expect(apart === together.stdout).toBe(true);
    expect((await tezgah('tag', pathOf('all.trmor'), ...options, '--jobs', '2')).stdout === together.stdout).toBe(true);
  });

  it('gives the same trmor on one thread, on two in a row and on a pool', async () => {
    const sample = readFileSync(resourcePath('fixtures', 'sample.txt'), 'utf8');
    const inputs = [file('long.txt', `${sample}\n\n`.repeat(30)), file('two.trmor', documentOf(SUMMER).repeat(2))];
    const votes = resourcePath('rules', 'turkish', 'voting.rules');
    const variants = [
      ['--candidates', '--statistics'],
      ['--add-rules', noVerbs],
      ['--rules', votes],
      ['--rules', votes, '--until', 'context', '--statistics'],
    ];
    for (const options of variants) {
      const run = async (jobs: string) => {
        const ended = await tezgah('tag', ...inputs, ...options, '--unknown', pathOf('log.tsv'), '--jobs', jobs);
        return ended.stdout + ended.stderr + readFileSync(pathOf('log.tsv'), 'utf8');
      };
      const alone = await run('1');
      expect(alone.match(/^<S>/gm).length).toBeGreaterThan(600);
      expect([(await run('2')) === alone, (await run('3')) === alone]).toEqual([true, true]);
    }
  }, 120_000);

  it.each(['1', '2', '3'])('names each rule that gave up, once, on %s threads', async (jobs) => {
    const half = Array.from({ length: 8 }, (_, n) => `Case = _C${n}, Agr = _A${n}, Root = _R${n}`).join('; ');
    const rules = ['one', 'two', 'three'].map((name) => `rule ${name} "A test." ${half}; ${half} : Output.\n`);
    const parses = ['Nom', 'Acc', 'Dat', 'Loc'].flatMap((tag) =>
      [...'abcde'].map((root) => `${root}+Noun+A3sg+${tag}`),
    );
    const input = file('crowd.trmor', trmor(Array(20).fill(`x ${parses.join(' ')}`)));
    const { stderr } = await tezgah('tag', input, input, '--rules', file('huge.rules', rules.join('')), '--jobs', jobs);
    expect(stderr.match(/\w+(?=" tried more than)/g)).toEqual(['one', 'two', 'three']);
  });

  it('leaves an earlier output untouched when the input turns out malformed', async () => {
    const input = file('bad.trmor', `${trmor(...Array(1000).fill(SUMMER))}<S>\t<S>+BSTag\nev\n`);
    const { stderr, status } = await tezgah('tag', input, '-o', file('kept.trmor', 'earlier'));
    expect([stderr, status]).toEqual([expect.stringMatching(/^bad\.trmor:6002: .*\n$/), 1]);
    expect([readFileSync(pathOf('kept.trmor'), 'utf8'), drafts()]).toEqual(['earlier', []]);
  });
});

describe('tezgah tag in a pipe', () => {
  it.each(['1', '2', '3'])(
    'answers before its input ends, and stops quietly when its reader does (%s)',
    async (jobs) => {
      const child = started('tag', '--from', 'tokens', '--jobs', jobs);
      child.stdin.on('error', () => undefined).write('Kedi\nbütün\ngün\nuyudu\n\n');
      expect(String(await once(child.stdout, 'data'))).toContain('uyu+Verb+Pos+Past+A3sg');
      child.stdout.destroy();
      child.stdin.end('Kedi\nuyudu\n\n'.repeat(5000));
      expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
    },
  );

  it.skipIf(process.platform === 'win32')('leaves no file behind when it is interrupted', async () => {
    const child = started('tag', '--from', 'tokens', '-o', pathOf('never.trmor'));
    child.stdin.write('Kedi\nbütün\ngün\nuyudu\n\n');
    await expect.poll(drafts, { timeout: 60_000 }).toHaveLength(1);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
    expect(readdirSync(folder).filter((name) => name.includes('never'))).toEqual([]);
  });
});
