/**
 * 300 window rules in Tezgah and in VISL CG-3, on the same analysed text, with the results compared token by token.
 * Both figures are processor time for compiling and applying the rules. Tezgah starts cold. What `vislcg3` takes to
 * read and write the stream, measured with one idle rule, is not held against it.
 */
import { fileURLToPath } from 'node:url';
import { compileGrammar } from '../../src-main/grammar/grammar.ts';
import { seededRandom } from '../../src-main/models/random.ts';
import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';
import { sentenceOf } from '../../src-main/morphology/cohort.ts';
import { cgStream, hasVislcg3, runVislcg3, survivorsOf, windowRules } from '../grammar/window-rules.ts';
import { corpusSentences } from './peers.ts';
import { type Row, report, rounded } from './row.ts';

const RULES = 300;
const SENTENCES = 30_000;
const TARGET = 10;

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
  const peerRate = survivors.length / (peer.seconds - runVislcg3('REMOVE (idle) ;', stream).seconds);
  const differing = survivors.filter((alive, token) => alive !== peer.survivors[token]).length;
  const results = differing === 0 ? 'same results' : `${differing} tokens differ`;
  const beside = `${rounded(rate / peerRate)}× \`vislcg3\` (${rounded(peerRate)} tokens/s without its I/O), ${results}`;
  return [{ ...row, beside, met: differing === 0 && rate >= TARGET * peerRate }];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) report(rulesVersusCg3());
