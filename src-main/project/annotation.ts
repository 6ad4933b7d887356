/** Edits to what people have said about tokens. Each takes a sentence and gives the edited one. */
import { InputError } from '../text/input-error.ts';
import type { Decision, Opinion, StoredSentence, StoredToken } from './records.ts';

export function tokenAt(sentence: StoredSentence, index: number): StoredToken {
  const token = sentence.tokens[index];
  if (!token) throw new InputError(`the sentence has no token ${index + 1}`);
  return token;
}

export function withToken(sentence: StoredSentence, index: number, change: Partial<StoredToken>): StoredSentence {
  const changed = { ...tokenAt(sentence, index), ...change };
  return { ...sentence, tokens: sentence.tokens.map((token, at) => (at === index ? changed : token)) };
}

/** Each person's own answer: the originals that were kept, and the decision if it is its maker's only word. */
export function opinionsOn({
  decision,
  opinions = [],
}: Pick<StoredToken, 'decision' | 'opinions'>): readonly Opinion[] {
  if (!decision || decision.how === 'adjudicated') return opinions;
  const { parses, annotator, time } = decision;
  return opinions.some((kept) => kept.annotator === annotator) ? opinions : [...opinions, { parses, annotator, time }];
}

/** Sets or clears a token's gold. Once several people have answered, the answer that it replaces is kept. */
export function decide(sentence: StoredSentence, index: number, decision: Decision | undefined): StoredSentence {
  const token = tokenAt(sentence, index);
  return withToken(sentence, index, { decision, opinions: token.opinions && opinionsOn(token) });
}

/** Records a colleague's answer. It becomes the gold only where there is none, or none but their earlier answer. */
export function addOpinion(sentence: StoredSentence, index: number, opinion: Opinion): StoredSentence {
  const { decision, opinions = [] } = tokenAt(sentence, index);
  const theirs = !decision || (decision.how === 'merged' && decision.annotator === opinion.annotator);
  return withToken(sentence, index, {
    opinions: [...opinions.filter((kept) => kept.annotator !== opinion.annotator), opinion],
    decision: theirs ? { ...opinion, how: 'merged' } : decision,
  });
}
