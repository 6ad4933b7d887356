import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyContextStatistics } from '../../../src-main/models/learning/context-statistics.ts';
import { ALL_SHAPES, ContextTables, RIGHT } from '../../../src-main/models/learning/contexts.ts';
import { ProjectedText } from '../../../src-main/models/learning/projected-text.ts';
import { Projector } from '../../../src-main/models/learning/projection.ts';
import { turkishTemplates } from '../../../src-main/models/learning/templates.ts';
import { Cohort, sentenceOf } from '../../../src-main/morphology/cohort.ts';
import { parseOf } from '../../../src-main/morphology/parse.ts';
import { turkishTagset } from '../../../src-main/morphology/tagset.ts';
import { sentence, survivors, textOf, wordsOf } from './texts.ts';

const cause = { stage: 'learned', rule: 'test' } as const;

describe('projection', () => {
  const projector = new Projector(turkishTemplates().choose);
  const project = (text: string) => projector.ofParse(parseOf(text));

  it('drops the root of an open class and keeps that of a closed one', () => {
    expect(project('ev+Noun+A3sg+Pnon+Dat')).toBe(project('okul+Noun+A3sg+Pnon+Dat'));
    expect(project('ve+Conj')).not.toBe(project('ama+Conj'));
  });

  it('puts the last group on top, with the one before it as its stem', () => {
    const projection = project('gel+Verb+Pos^DB+Noun+PastPart+A3sg+P1sg+Loc^DB+Adj+Rel');
    expect(projection.category).toBe('Adj');
    expect(projection.stem?.values.map(({ tag }) => tag)).toEqual(['A3sg', 'P1sg', 'Loc', 'PastPart']);
  });

  it('ignores case in the right context and the possessive in the left', () => {
    const [plain, locative, mine] = ['Pnon+Nom', 'Pnon+Loc', 'P1sg+Nom'].map((tags) => project(`ev+Noun+A3sg+${tags}`));
    expect(projector.at('rc', plain)).toBe(projector.at('rc', locative));
    expect(projector.at('lc', plain)).not.toBe(projector.at('lc', locative));
    expect(projector.at('lc', plain)).toBe(projector.at('lc', mine));
    expect(projector.at('rc', plain)).not.toBe(projector.at('rc', mine));
  });

  it('tells apart under the second templates what the first make one parse', () => {
    const [word] = wordsOf('Deniz');
    expect(new Set(projector.ofWord(word)).size).toBe(1);
    expect(new Set(new Projector(turkishTemplates().delete).ofWord(word)).size).toBe(2);
  });

  it('ships templates that name only features and categories of the tag set', () => {
    const { tags, find } = turkishTagset();
    const features = tags.map((info) => info.feature);
    for (const set of Object.values(turkishTemplates())) {
      for (const category of Object.keys(set.categories)) expect(find(category)?.feature).toBe('Cat');
      const named = [...Object.values(set.categories).map((template) => template.features), Object.values(set.ignore)];
      for (const feature of named.flat(2)) expect(features).toContain(feature);
    }
  });
});

describe('the incontext and count tables', () => {
  it('enter a derived right neighbour once as itself and once as its stem', () => {
    const projector = new Projector(turkishTemplates().choose);
    const text = new ProjectedText([sentence('küçük evdi')], projector);
    const tables = new ContextTables(text, ALL_SHAPES);
    const adjective = projector.ofParse(parseOf('küçük+Adj'));
    const contexts = tables.contextsAt(text.settled.indexOf(adjective), RIGHT);
    expect(contexts.map((context) => [context.neighbours[0].category, context.incontext(adjective)])).toEqual([
      ['Verb', 1],
      ['Noun', 1],
    ]);
    expect(tables.count(projector.ofParse(parseOf('ev+Noun+A3sg+Pnon+Nom')))).toBe(1);
  });

  it('are the same when updated token by token as when counted afresh', () => {
    const forms = fc.constantFrom('ev', 'evdi', 'camı', 'yalnız', 'küçük', 've');
    const sentences = fc.array(fc.array(forms, { minLength: 1, maxLength: 8 }), { maxLength: 8 });
    const property = fc.property(sentences, fc.infiniteStream(fc.nat()), (lists, choices) => {
      const projector = new Projector(turkishTemplates().choose);
      const text = new ProjectedText(
        lists.map((list) => sentence(list.join(' '))),
        projector,
      );
      const updated = new ContextTables(text, ALL_SHAPES);
      for (const place of text.ambiguous) {
        const kept = text.options(place)[choices.next().value % 3];
        if (kept && text.narrow(place, (projection) => projection === kept, cause)) updated.enterSettled(place);
      }
      const entries = (tables: ContextTables) =>
        text.settled.map(
          (parse, place) =>
            parse && [
              tables.count(parse),
              ALL_SHAPES.map((shape) =>
                tables.contextsAt(place, shape).map((row) => [row.total, row.incontext(parse)]),
              ),
            ],
        );
      expect(entries(updated)).toEqual(entries(new ContextTables(text, ALL_SHAPES)));
    });
    fc.assert(property, { seed: 1996 });
  });
});

describe('context statistics', () => {
  const evidence = { 'evin kapısı': 10, 'kapıyı geldi': 10, 'küçük kapısı': 10, 'hemen geldi': 10 };
  const run = (...targets: ReturnType<typeof sentence>[]) =>
    applyContextStatistics([...targets, ...textOf(evidence).map(sentenceOf)]);

  it('discard the accusative after a genitive, where the text has only possessives', () => {
    const target = sentence('evin camı');
    run(target);
    expect(survivors(target, 1)).toEqual(['cam+Noun+A3sg+P3sg+Nom']);
    expect(target.cohorts[1].narrowedBy).toEqual({ stage: 'context', rule: 'context statistics' });
  });

  it('use in a later pass the context that an earlier pass settled', () => {
    const [once, thrice] = [sentence('yalnız camı geldi'), sentence('yalnız camı geldi')];
    const text = () => textOf({ 'kapıyı geldi': 10, 'hemen kapıyı': 10, küçük: 10 }).map(sentenceOf);
    applyContextStatistics([once, ...text()], { fractions: [0.2] });
    applyContextStatistics([thrice, ...text()]);
    expect(survivors(once, 0)).toHaveLength(2);
    expect(survivors(thrice, 0)).toEqual(['yalnız+Adverb']);
  });

  it('do not read context across the end of a sentence', () => {
    const target = sentence('camı');
    run(sentence('evin'), target);
    expect(survivors(target, 0)).toHaveLength(2);
  });

  it('take a multi-word unit as one neighbour', () => {
    const target = sentence('ev ev camı');
    target.spans.push({ start: 0, end: 2, unit: new Cohort(wordsOf('evin')[0]), cause });
    run(target);
    expect(survivors(target, 2)).toEqual(['cam+Noun+A3sg+P3sg+Nom']);
  });

  it('leave alone the parses that a person kept', () => {
    const target = sentence('evin camı');
    target.cohorts[1].fix([0, 1]);
    run(target);
    expect(survivors(target, 1)).toHaveLength(2);
  });

  it('conclude nothing from a single sighting', () => {
    const target = sentence('evin camı');
    applyContextStatistics([target, sentence('evin kapısı')]);
    expect(survivors(target, 1)).toHaveLength(2);
  });
});
