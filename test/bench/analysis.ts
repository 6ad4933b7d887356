/** Analysis of distinct words: all that `Analyzer.analyze` does, but for its cache. The peer's is off too. */
import { Lexicon } from '../../src-main/morphology/lexicon/lexicon.ts';
import { loadLexicon } from '../../src-main/morphology/lexicon/lexicon-file.ts';
import { turkishNetwork } from '../../src-main/morphology/two-level/turkish.ts';
import { makeWord } from '../../src-main/morphology/word.ts';
import { WordReader } from '../../src-main/morphology/word-reader.ts';
import { cleanForm } from '../../src-main/text/clean-text.ts';
import { corpusSentences, PEER, peerAnalyzer, peerShare, wordRate } from './peers.ts';
import { middleRound, report, rounded } from './row.ts';

const words = [...new Set(corpusSentences().flat())];

function ourRate(): number {
  const network = turkishNetwork();
  const reader = new WordReader(network, [new Lexicon(loadLexicon(network), network)]);
  return wordRate(words, (form) => makeWord(form, reader.read(cleanForm(form)).parses).parses.length);
}

const analyze = peerAnalyzer();
const rounds = [0, 1, 2].map((at) => ({ ours: ourRate(), theirs: wordRate(peerShare(words, 3, at), analyze) }));
const { round, ratio, spread } = middleRound(rounds);

report([
  {
    work: `Analysis of ${words.length.toLocaleString('en-US')} distinct words, no cache`,
    tezgah: `${rounded(round.ours)} words/s`,
    beside: `${spread} \`${PEER}\` (${rounded(round.theirs)} words/s)`,
    target: '30×',
    met: ratio >= 30,
  },
]);
