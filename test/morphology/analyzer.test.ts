import { describe, expect, it } from 'vitest';
import { turkishAnalyzer } from '../../src-main/morphology/analyzer.ts';
import { parseOf } from '../../src-main/morphology/parse.ts';
import { LIMITS } from '../../src-main/text/limits.ts';
import { analyzer, parsesOf, rows } from './parses-of.ts';

const reads = (table) =>
  it.each(rows(table))('reads %s as %s', (form, parse) => {
    expect(parsesOf(form)).toContain(parse);
    expect(analyzer.analyze(form).guessed).toBe(false);
  });

describe('the shapes of roots', () => {
  reads(`
    dolabı      dolap+Noun+A3sg+P3sg+Nom
    ahengi      ahenk+Noun+A3sg+Pnon+Acc
    alnına      alın+Noun+A3sg+P3sg+Dat
    vakti       vakit+Noun+A3sg+P3sg+Nom
    avcu        avuç+Noun+A3sg+P3sg+Nom
    reddi       ret+Noun+A3sg+P3sg+Nom
    alkolsüz    alkol+Noun+N0^DB+Adj+Without
    akarsuyun   akarsu+Noun+A3sg+Pnon+Gen
    camii       cami+Noun+A3sg+P3sg+Nom
    cezaevine   cezaev+Noun+A3sg+P3sg+Dat
    kâğıdı      kağıt+Noun+A3sg+Pnon+Acc
    söylüyor    söyle+Verb+Pos+Prog1+A3sg
    yiyecekmiş  ye+Verb+Pos+Fut+Narr+A3sg
    deyip       de+Verb+Pos^DB+Adverb+AfterDoingSo
    savruldu    savur+Verb^DB+Verb+Pass+Pos+Past+A3sg
    seyreder    seyret+Verb+Pos+Aor+A3sg
    vazgeçer    vazgeç+Verb+Pos+Aor+A3sg`);

  it.each(['dolapı', 'dolabda', 'evlar', 'saatlar', 'gidiyer', 'söyleyor', 'geler', 'yapır', 'cezaevde'])(
    'does not know %s, which breaks a rule',
    (form) => expect(analyzer.analyze(form).guessed).toBe(true),
  );
});

describe('inflection and derivation', () => {
  reads(`
    yaptırtıldı   yap+Verb^DB+Verb+Caus^DB+Verb+Caus^DB+Verb+Pass+Pos+Past+A3sg
    bakıştılar    bak+Verb+Recip+Pos+Past+A3pl
    giyindi       giy+Verb+Reflex+Pos+Past+A3sg
    geliyorlardı  gel+Verb+Pos+Prog1+A3pl+Past
    gelmeyebilir  gel+Verb+Neg^DB+Verb+Able+Aor+A3sg
    gidemem       git+Verb^DB+Verb+Able+Neg+Aor+A1sg
    gidelim       git+Verb+Pos+Opt+A1pl
    gidiverdi     git+Verb+Pos^DB+Verb+Hastily+Past+A3sg
    okuduğumuz    oku+Verb+Pos^DB+Adj+PastPart+P1pl
    okuyanlara    oku+Verb+Pos^DB+Adj+PresPart^DB+Noun+Zero+A3pl+Pnon+Dat
    okurken       oku+Verb+Pos+Aor^DB+Adverb+While
    okumaksızın   oku+Verb+Pos^DB+Adverb+WithoutHavingDoneSo
    evdeydik      ev+Noun+A3sg+Pnon+Loc^DB+Verb+Zero+Past+A1pl
    evdekini      ev+Noun+A3sg+Pnon+Loc^DB+Adj+Rel^DB+Noun+Zero+A3sg+Pnon+Acc
    dünkü         dün+Noun+N0^DB+Adj+Rel
    aylardır      ay+Noun+A3pl+Pnon+Nom^DB+Adverb+Since
    güzelleşti    güzel+Adj^DB+Verb+Become+Pos+Past+A3sg`);

  it('gives all four readings of a plural with -i', () => {
    expect(parsesOf('pencereleri').sort()).toEqual(
      ['A3pl+P3pl+Nom', 'A3pl+P3sg+Nom', 'A3pl+Pnon+Acc', 'A3sg+P3pl+Nom'].map((tags) => `pencere+Noun+${tags}`),
    );
  });

  it('puts no suffix after a circumflex', () => expect(parsesOf('hâlâ').join()).not.toContain('Dat'));
});

describe('closed classes', () => {
  reads(`
    sana         sen+Pron+Pers+A2sg+Pnon+Dat
    bizimle      biz+Pron+Pers+A1pl+Pnon+Ins
    şunlardan    şu+Pron+Demons+A3pl+Pnon+Abl
    seninki      sen+Pron+Pers+A2sg+Pnon+Gen^DB+Pron+Rel+N0
    kendimize    kendi+Pron+Reflex+A1pl+P1pl+Dat
    birbirlerini birbiri+Pron+Quant+A3pl+P3pl+Acc
    musunuz      mu+Ques+Pres+A2pl
    değildik     değil+Verb+Past+A1pl
    idi          i+Verb+Pos+Past+A3sg
    rağmen       rağmen+Postp+PCDat
    altışar      altı+Num+Dist
    yirmidördü   yirmidört+Num+Card^DB+Noun+Zero+A3sg+P3sg+Nom
    “            "+Punc
    …            ...+Punc`);
});

describe('figures', () => {
  reads(`
    60'ı           60+Num+Card^DB+Noun+Zero+A3sg+Pnon+Acc
    300'e          300+Num+Card^DB+Noun+Zero+A3sg+Pnon+Dat
    2.000.000'u    2.000.000+Num+Card^DB+Noun+Zero+A3sg+Pnon+Acc
    1940'ta        1940+Num+Card^DB+Noun+Zero+A3sg+Pnon+Loc
    2,6'sı         2,6+Num+Real^DB+Noun+Zero+A3sg+P3sg+Nom
    %9'u           9+Num+Percent^DB+Noun+Zero+A3sg+P3sg+Nom
    6'ncı          6+Num+Ord
    3.'sü          3+Num+Ord^DB+Noun+Zero+A3sg+P3sg+Nom
    7'şer          7+Num+Distrib
    15.00'te       15.00+Noun+Time+A3sg+Pnon+Loc
    03/11/2021'de  03/11/2021+Noun+Time+A3sg+Pnon+Loc
    10-12          10-12+Num+Range
    XIV.           XIV+Num+Ord`);

  it('marks as a guess a suffix that does not fit the reading', () => {
    expect(analyzer.analyze("1940'de").guessed).toBe(true);
    expect(parsesOf("1940'de")).toEqual(['1940+Num+Card^DB+Noun+Zero+A3sg+Pnon+Loc']);
  });
});

describe('names', () => {
  reads(`
    Sinop’a        Sinop+Noun+Prop+A3sg+Pnon+Dat
    IĞDIR'DA       Iğdır+Noun+Prop+A3sg+Pnon+Loc
    IZMIR          İzmir+Noun+Prop+N0
    PTT'ye         Ptt+Noun+Prop+A3sg+Pnon+Dat
    NATO'nun       Nato+Noun+Prop+A3sg+Pnon+Gen
    Derneği'ne     Dernek+Noun+Prop+A3sg+P3sg+Dat
    Norveçliler    Norveç+Noun+Prop+N0^DB+Adj+With^DB+Noun+Zero+A3pl+Pnon+Nom
    edirneden      Edirne+Noun+Prop+A3sg+Pnon+Abl
    Prof.          profesör+Noun+N0
    a@site.org'a   a@site.org+Noun+Prop+A3sg+Pnon+Dat`);

  it('offers a name for a common word only under a capital', () => {
    expect(parsesOf('Deniz')).toContain('Deniz+Noun+Prop+A3sg+Pnon+Nom');
    expect(parsesOf('deniz').join()).not.toContain('Prop');
  });
});

describe('unknown words', () => {
  it('gives the six guesses of Oflazer and Tür (1996) for talkshowumun', () => {
    expect(analyzer.analyze('talkshowumun').guessed).toBe(true);
    expect(parsesOf('talkshowumun')).toEqual(
      expect.arrayContaining([
        'talkshowumun+Noun+A3sg+Pnon+Nom',
        'talkshowumu+Noun+A3sg+P2sg+Nom',
        'talkshowum+Noun+A3sg+Pnon+Gen',
        'talkshowum+Noun+A3sg+P2sg+Nom',
        'talkshowu+Noun+A3sg+P1sg+Gen',
        'talkshow+Noun+A3sg+P1sg+Gen',
      ]),
    );
  });

  it.each(
    rows(`
    Fouqueau'ya    Fouqueau+Noun+Prop+A3sg+Pnon+Dat
    Whittaker'ın   Whittaker+Noun+Prop+A3sg+Pnon+Gen
    ZKV'den        Zkv+Noun+Prop+A3sg+Pnon+Abl
    Zırtlığı'na    Zırtlık+Noun+Prop+A3sg+P3sg+Dat
    flörpeği       flörpek+Noun+A3sg+P3sg+Nom
    ön-raporlar    ön-rapor+Noun+A3pl+Pnon+Nom`),
  )('guesses that %s is %s', (form, parse) => {
    expect(parsesOf(form)).toContain(parse);
    expect(analyzer.analyze(form).guessed).toBe(true);
  });

  it.each([
    'a'.repeat(10_000),
    `ev${'lerindeki'.repeat(1100)}`,
    `ev${'lerindeki'.repeat(12)}`,
    '1.'.repeat(5000),
    "A'".repeat(5000),
  ])('answers within the limits for made-up monster %#', (form) => {
    const { length } = analyzer.analyze(form).parses;
    expect(length).toBeGreaterThan(0);
    expect(length).toBeLessThanOrEqual(LIMITS.parsesPerToken);
  });
});

describe('morphemes', () => {
  it.each([
    ['Evimizin', 'ev+Noun+A3sg+P1pl+Gen', ['Ev', 'imiz', 'in']],
    ['kitabı', 'kitap+Noun+A3sg+Pnon+Acc', ['kitab', 'ı']],
    ['Derneği’ne', 'Dernek+Noun+Prop+A3sg+P3sg+Dat', ['Derneğ', 'i', '’ne']],
    ["Van'daki", 'Van+Noun+Prop+A3sg+Pnon+Loc^DB+Adj+Rel', ['Van', "'da", 'ki']],
    [',', ',+Punc', [',']],
    ['evimizin', 'ev+Verb+Pos+Imp+A2sg', undefined],
  ])('cuts %s under %s', (form, parse, pieces) => expect(analyzer.morphemes(form, parseOf(parse))).toEqual(pieces));
});

describe('the lexicon', () => {
  it('inflects a user’s roots by their flags, in that user’s analyzer alone', () => {
    const own = turkishAnalyzer([
      { root: 'zırtap', category: 'Noun', flags: ['Voicing'] },
      { root: 'tivitle', category: 'Verb', flags: [] },
    ]);
    expect(parsesOf('zırtaba', own)).toEqual(['zırtap+Noun+A3sg+Pnon+Dat']);
    expect(parsesOf('tivitliyoruz', own)).toEqual(['tivitle+Verb+Pos+Prog1+A1pl']);
    expect(analyzer.analyze('tivitliyoruz').guessed).toBe(true);
  });

  it('gives a root its markers by category', () => {
    expect(analyzer.markers(parseOf('yaz+Noun+A3sg+Pnon+Nom'))).toEqual(['Temporal']);
    expect(analyzer.markers(parseOf('kork+Verb+Pos+Past+A3sg'))).toContain('Subcat=Abl');
  });
});
