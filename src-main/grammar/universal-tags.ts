/** The parts of speech of Universal Dependencies. */
export const UNIVERSAL_CATEGORIES = 'ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X';

/** Its features with their values. Those of one language alone come from the data, or from a `feature` statement. */
export const UNIVERSAL_FEATURES: Readonly<Record<string, string>> = {
  Abbr: 'Yes',
  AdpType: 'Prep Post Circ Voc Preppron',
  Animacy: 'Anim Hum Inan Nhum',
  Aspect: 'Hab Imp Iter Perf Prog Prosp',
  Case: 'Abs Acc Erg Nom Abe Ben Cau Cmp Cns Com Dat Dis Equ Gen Ins Par Tem Tra Voc Abl Add Ade All Del Ela Ess Ill Ine Lat Loc Per Sbe Sbl Spl Sub Sup Ter',
  Clusivity: 'Ex In',
  Definite: 'Com Cons Def Ind Spec',
  Degree: 'Abs Aug Cmp Dim Equ Pos Sup',
  Evident: 'Fh Nfh',
  Foreign: 'Yes',
  Gender: 'Com Fem Masc Neut',
  Mood: 'Adm Cnd Des Imp Ind Int Irr Jus Nec Opt Pot Prp Qot Sub',
  NumForm: 'Combi Digit Roman Word',
  NumType: 'Card Dist Frac Mult Ord Range Sets',
  Number: 'Coll Count Dual Grpa Grpl Inv Pauc Plur Ptan Sing Tri',
  Person: '0 1 2 3 4',
  Polarity: 'Neg Pos',
  Polite: 'Elev Form Humb Infm',
  Poss: 'Yes',
  PronType: 'Art Dem Emp Exc Ind Int Neg Prs Rcp Rel Tot',
  Reflex: 'Yes',
  Tense: 'Fut Imp Past Pqp Pres',
  Typo: 'Yes',
  VerbForm: 'Conv Fin Gdv Ger Inf Part Sup Vnoun',
  Voice: 'Act Antip Bfoc Cau Dir Inv Lfoc Mid Pass Rcp',
};
