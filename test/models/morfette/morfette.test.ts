import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCorpus } from '../../../src-main/formats/read.ts';
import { labelledSentences } from '../../../src-main/formats/tagged.ts';
import { packModel } from '../../../src-main/models/container.ts';
import type { Model } from '../../../src-main/models/model.ts';
import { loadModel } from '../../../src-main/models/model-file.ts';
import { prePruned } from '../../../src-main/models/morfette/beam-search.ts';
import { trainMorfette } from '../../../src-main/models/morfette/morfette.ts';
import { type Sentence, sentenceOf } from '../../../src-main/morphology/cohort.ts';
import { parseOf } from '../../../src-main/morphology/parse.ts';
import { type LabelledSentence, makeWord, wordWithCandidates } from '../../../src-main/morphology/word.ts';

const read = (file: string) =>
  labelledSentences(readCorpus(readFileSync(file), { file }).sentences, (tokens) =>
    tokens.map(({ form }) => makeWord(form, [])),
  );

/** A sentence of `form=parse` pairs. A bare form has no label. */
function labelled(text: string): LabelledSentence {
  const pairs = text.split(' ').map((pair) => pair.split(/=(.*)/));
  return {
    words: pairs.map(([form]) => makeWord(form, [])),
    gold: pairs.map(([, parse]) => (parse ? parseOf(parse) : undefined)),
    document: 0,
  };
}

const chosen = ({ cohorts }: Sentence) => cohorts.map((cohort) => cohort.survivors()[0].text);
const fresh = (by: Model, text: string) => sentenceOf(by.candidates?.(text.split(' ')) ?? []);

function tag(by: Model, text: string) {
  const sentence = fresh(by, text);
  by.apply(sentence);
  return sentence;
}

const spanish = read('fixtures/models/morfette-spanish.conllu');
const model = trainMorfette(spanish);
const KITCHEN = 'cocina+NOUN+Gender=Fem+Number=Sing';
const COOKS = 'cocinar+VERB+Number=Sing+Person=3+Tense=Pres';

describe('Morfette', () => {
  it('tells the tag and the lemma of an ambiguous form from its context', () => {
    expect(chosen(tag(model, 'Marta pinta la cocina .'))[3]).toBe(KITCHEN);
    expect(chosen(tag(model, 'El niño cocina en el barco .'))[2]).toBe(COOKS);
  });

  it('tags and lemmatizes words that it never saw', () => {
    expect(chosen(tag(model, 'Los toros saltaban .')).slice(1, 3)).toEqual([
      'toro+NOUN+Gender=Masc+Number=Plur',
      'saltar+VERB+Number=Plur+Person=3+Tense=Imp',
    ]);
  });

  it('learns a prefix, as in the Polish superlative', () => {
    const stems = ['now', 'ciekaw', 'młod', 'star', 'zdrow', 'tward', 'grub', 'słab', 'prost', 'bogat'];
    const sentences = stems.flatMap((stem) => [
      labelled(`${stem}szy=${stem}y+ADJ+Degree=Cmp`),
      labelled(`naj${stem}szy=${stem}y+ADJ+Degree=Sup`),
    ]);
    expect(chosen(tag(trainMorfette(sentences), 'najchudszy'))).toEqual(['chudy+ADJ+Degree=Sup']);
  });

  it('scores a tag that it never saw by its parts', () => {
    const tags = ['Gender=Fem+Number=Plur', 'Gender=Masc+Number=Sing', 'Gender=Fem+Number=Sing'];
    const determiners = tags.map((features) => `este+DET+${features}+PronType=Dem`);
    const rest = model.candidates?.(['casas', 'blancas', '.']) ?? [];
    const sentence = sentenceOf([wordWithCandidates('estas', determiners), ...rest]);
    model.apply(sentence);
    expect(chosen(sentence)[0]).toBe(determiners[0]);
  });

  it('learns Turkish parses of several groups', () => {
    const sentences = ['gel', 'ver', 'geç', 'sev', 'bil', 'gir', 'kes', 'iç'].map((root) =>
      labelled(`${root}en=${root}+Verb+Pos^DB+Adj+PresPart evler=ev+Noun+A3pl+Pnon+Nom`),
    );
    expect(chosen(tag(trainMorfette(sentences), 'seçen evler'))[0]).toBe('seç+Verb+Pos^DB+Adj+PresPart');
  });

  it('offers its n best pairs as candidates, with probabilities that sum to 1', () => {
    const [cohort] = tag(model, 'cocina').cohorts;
    expect(cohort.parses.map((parse) => parse.text)).toEqual(expect.arrayContaining([KITCHEN, COOKS]));
    expect(Array.from(cohort.probabilities ?? []).reduce((sum, share) => sum + share)).toBeCloseTo(1);
    expect(cohort.narrowedBy).toEqual({ stage: 'model', rule: 'morfette' });
  });

  it('never brings back a parse that a rule removed', () => {
    const sentence = sentenceOf([wordWithCandidates('la', []), wordWithCandidates('cocina', [KITCHEN, COOKS])]);
    const rule = { stage: 'choose', rule: 'no-kitchen' } as const;
    sentence.cohorts[1].remove(0, rule);
    model.apply(sentence);
    expect(sentence.cohorts[1].removedBy(0)).toBe(rule);
    expect(sentence.cohorts[1].probabilities).toEqual([0, 1]);
  });

  it.each(['left', 'right'])('takes a pick on the %s as context', (side) => {
    const options = (root: string) => [`${root}+A+Case=Nom`, `${root}+A+Case=Acc`];
    const sentences = [...Array(40).keys()].map((at) =>
      labelled(`x=${options('x')[at % 2]} y=${options('y')[at % 2]}`),
    );
    const agreeing = trainMorfette(sentences);
    for (const pick of [0, 1]) {
      const sentence = sentenceOf(['x', 'y'].map((form) => wordWithCandidates(form, options(form))));
      sentence.cohorts[side === 'left' ? 0 : 1].fix([pick]);
      agreeing.apply(sentence);
      expect(chosen(sentence)).toEqual(sentence.cohorts.map((cohort) => cohort.parses[pick].text));
    }
  });

  it('keeps a pick whose tag and lemma it has never met', () => {
    const sentence = sentenceOf(['La', 'casa'].map((form) => wordWithCandidates(form, ['ev+Noun+A3sg', 'ev+Verb'])));
    sentence.cohorts[0].fix([1]);
    model.apply(sentence);
    expect(sentence.cohorts[0].probabilities).toEqual([0, 1]);
    expect(sentence.cohorts[1].open).toBe(1);
  });

  it('gives odd tokens and an empty sentence an answer', () => {
    expect(model.candidates?.([])).toEqual([]);
    for (const { probabilities, open } of tag(model, `+ _ 😀 ^DB+ \\ ${'a'.repeat(2000)}`).cohorts) {
      expect(open).toBe(1);
      expect(Array.from(probabilities ?? []).reduce((sum, share) => sum + share)).toBeCloseTo(1);
    }
  });

  it("pre-prunes a tag whose probability is under the threshold's share of the sum so far", () => {
    expect(prePruned([0.5, 0.3, 0.2], 0.3)).toBe(2);
    expect(prePruned([0.8, 0.2], 0.3)).toBe(1);
    expect(prePruned([0.4, 0.3, 0.3], 0.25)).toBe(3);
  });
});

describe('training Morfette', () => {
  it('gives the same model for the same seed, and another for another', () => {
    const [first, again, other] = [5, 5, 6].map((seed) => Buffer.from(trainMorfette(spanish, { seed }).save()));
    expect(first.equals(again)).toBe(true);
    expect(first.equals(other)).toBe(false);
  });

  it('works from one partly labelled sentence', () => {
    const small = trainMorfette([labelled('los gatos=gato+NOUN miran=mirar+VERB')]);
    expect(chosen(tag(small, 'los gatos miran')).slice(1)).toEqual(['gato+NOUN', 'mirar+VERB']);
  });

  it('gives no lemmas where the corpus has none', () => {
    const withoutLemmas = spanish.map((sentence) => ({
      ...sentence,
      gold: sentence.gold.map((parse) => parse && parseOf(`_+${parse.inflection.text}`)),
    }));
    expect(chosen(tag(trainMorfette(withoutLemmas), 'Los toros saltaban .'))[1]).toBe('_+NOUN+Gender=Masc+Number=Plur');
  });

  it('refuses text with no labels', () => {
    expect(() => trainMorfette([labelled('los gatos')])).toThrow(/no token has a label/);
  });

  it('reports progress that rises to its total', () => {
    const shares: number[] = [];
    trainMorfette(spanish.slice(0, 4), { progress: (done, total) => shares.push(done / total) });
    expect(shares).toEqual([...shares].sort((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  });

  it.skipIf(!existsSync(resolve('../shared')))('reaches 87% joint accuracy on the Hungarian treebank', () => {
    const hungarian = trainMorfette(read('../shared/data/treebanks/hu-train.conllu'));
    const right = read('../shared/data/treebanks/hu-dev.conllu').flatMap(({ words, gold }) => {
      const sentence = sentenceOf(hungarian.candidates?.(words.map(({ form }) => form)) ?? []);
      hungarian.apply(sentence);
      return chosen(sentence).map((parse, at) => parse === gold[at]?.text);
    });
    expect(right.filter(Boolean).length / right.length).toBeGreaterThan(0.87);
  });
});

describe('a Morfette model file', () => {
  const probabilities = (by: Model) => tag(by, 'Los toros miran la cocina .').cohorts.map((c) => c.probabilities);

  it('tags exactly as the model that was saved, and knows its training sentences', () => {
    const loaded = loadModel(model.save(), 'es.model');
    expect(probabilities(loaded)).toEqual(probabilities(model));
    expect(loaded.trainedOn?.('El gato mira la puerta .'.split(' '))).toBe(true);
    expect(loaded.trainedOn?.('El gato mira la mesa .'.split(' '))).toBe(false);
  });

  it('of version 1 still tags', () => {
    const old = loadModel(readFileSync('fixtures/models/morfette-v1.model'), 'morfette-v1.model');
    expect(chosen(tag(old, 'El niño cocina en la cocina .'))).toEqual(expect.arrayContaining([COOKS, KITCHEN]));
  });

  it('whose lexicon names a tag that it lacks is refused as damaged', () => {
    const [entryTags, entryCounts] = [Uint32Array.of(1), Uint32Array.of(1)];
    const parts = { featuresVersion: 1, dotless: 0, tags: ['X'], forms: ['a'], lemmas: ['a'], entryTags, entryCounts };
    expect(() => loadModel(packModel('morfette', parts), 'm.model')).toThrow(/m\.model: .*damaged.*lexicon/);
  });
});
