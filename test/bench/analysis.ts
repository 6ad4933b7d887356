/** Analysis of distinct words. No word comes twice, so no cache can help. */
import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';
import { corpusSentences, PEER, peerAnalyzer, peerShare, wordRate } from './peers.ts';
import { median, report, rounded } from './row.ts';

const words = [...new Set(corpusSentences().flat())];

function ourRate(): number {
  const analyzer = turkishAnalyzer();
  return wordRate(words, (word) => analyzer.analyze(word).parses.length);
}

const ours = median([ourRate(), ourRate(), ourRate()]);
const peer = wordRate(peerShare(words, 6), peerAnalyzer());

report([
  {
    work: `Analysis of ${words.length.toLocaleString('en-US')} distinct words`,
    tezgah: `${rounded(ours)} words/s`,
    beside: `${rounded(ours / peer)}× \`${PEER}\` (${rounded(peer)} words/s)`,
    target: '30×',
    met: ours / peer >= 30,
  },
]);
