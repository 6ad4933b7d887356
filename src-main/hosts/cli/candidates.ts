import type { CorpusSentence } from '../../formats/corpus.ts';
import type { AnalyzerFormat } from '../../formats/external-analyzer.ts';

export interface CandidateOptions {
  readonly analyze?: boolean;
  readonly analyzer?: string;
  readonly analyzerFormat?: AnalyzerFormat;
  /** In seconds. */
  readonly analyzerTimeout?: number;
}

const withoutCandidates = (sentence: CorpusSentence): CorpusSentence => ({
  ...sentence,
  tokens: sentence.tokens.map((token) => ({ ...token, candidates: undefined })),
});

/** Gives tokens the candidates that the options ask for. One that is left with none is for the tagger to analyse. */
export async function withCandidates(given: CorpusSentence[], options: CandidateOptions): Promise<CorpusSentence[]> {
  const { analyze, analyzer, analyzerFormat: format = 'lookup', analyzerTimeout: seconds } = options;
  const sentences = analyze ? given.map(withoutCandidates) : given;
  if (analyzer === undefined) return sentences;
  const { splitCommand, withExternalCandidates } = await import('../../formats/external-analyzer.ts');
  return withExternalCandidates(
    { command: splitCommand(analyzer), format, timeLimitMs: seconds && seconds * 1000 },
    sentences,
  );
}
