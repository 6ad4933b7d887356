/** Analysis of distinct words: all that `Analyzer.analyze` does, but for its cache. The peer's is off too. */
import { Lexicon } from '../../src-main/morphology/lexicon/lexicon.ts';
import { loadLexicon } from '../../src-main/morphology/lexicon/lexicon-file.ts';
import { turkishNetwork } from '../../src-main/morphology/two-level/turkish.ts';
import { makeWord } from '../../src-main/morphology/word.ts';
import { WordReader } from '../../src-main/morphology/word-reader.ts';
import { cleanForm } from '../../src-main/text/clean-text.ts';
import { corpusSentences, PEER, peerAnalyzer, peerShare, wordRate } from './peers.ts';
import { median, report, rounded } from './row.ts';

const words = [...new Set(corpusSentences().flat())];

function ourRate(): number {
  const network = turkishNetwork();
  const reader = new WordReader(network, [new Lexicon(loadLexicon(network), network)]);
  return wordRate(words, (form) => makeWord(form, reader.read(cleanForm(form)).parses).parses.length);
}

const ours = median([ourRate(), ourRate(), ourRate()]);
const peer = wordRate(peerShare(words, 6), peerAnalyzer());

report([
  {
    work: `Analysis of ${words.length.toLocaleString('en-US')} distinct words, no cache`,
    tezgah: `${rounded(ours)} words/s`,
    beside: `${rounded(ours / peer)}× \`${PEER}\` (${rounded(peer)} words/s)`,
    target: '30×',
    met: ours / peer >= 30,
  },
]);
