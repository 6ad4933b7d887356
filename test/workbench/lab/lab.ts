import { deskWith, trmor } from '../desk.ts';

export const FILE = 'mine.rules';

export const [DEEP, SKIN, GATHER] = ['derin+Adj', 'deri+Noun+A3sg+P2sg+Nom', 'der+Verb+Pos+Imp+A2pl'];
export const [AFTER, LATER] = ['sonra+Postp+PCAbl', 'sonra+Adverb'];
const noun = (form, tags = 'Nom', root = form) => `${form} ${root}+Noun+A3sg+Pnon+${tags}`;
const verb = (form, root) => `${form} ${root}+Verb+Pos+Past+A3sg`;

/** The gold comes first on each line. `derin` is "deep" twice and "your skin" once; `sonra` is "after" and "later". */
export const CORPUS = trmor(
  [`Derin ${DEEP} ${SKIN} ${GATHER}`, noun('göl'), verb('dondu', 'don')],
  [`Derin ${DEEP} ${SKIN} ${GATHER}`, noun('kuyu'), verb('kurudu', 'kuru')],
  ['Senin sen+Pron+Pers+A2sg+Pnon+Gen', `derin ${SKIN} ${DEEP} ${GATHER}`, verb('yandı', 'yan')],
  [noun('Dersten', 'Abl', 'ders'), `sonra ${AFTER} ${LATER}`, verb('uyudu', 'uyu')],
  [noun('Kedi', 'Nom', 'kedi'), `sonra ${LATER} ${AFTER}`, verb('geldi', 'gel')],
);

export const GOVERNMENT = `rule government "A postposition governs the case before it."
  Case = _C : Output;
  Finalcat = Postp, Subcat = _C : Output.
`;
export const ALWAYS_ADJECTIVE = 'rule always-adjective\n  Finalcat = Adj : Output.\n';
export const BEFORE_NOUN = 'rule before-noun\n  Finalcat = Adj : Output; Finalcat = Noun.\n';

/** A desk whose saved rules are one file with this text. Without `model`, only the rules tag. */
export async function labWith(rules, { content = CORPUS, name = 'altın.trmor', gold = true, model = false } = {}) {
  const desk = await deskWith(content, name, { gold });
  const { files } = await desk.call('rules');
  for (const file of files.toReversed()) await desk.call('removeRuleFile', { file: file.name });
  await desk.call('addRuleFile', { name: FILE });
  const lab = {
    ...desk,
    type: (text, file = FILE) => desk.call('editRules', { file, text }),
    text: async (file = FILE) => (await desk.call('rules')).texts.find(({ name }) => name === file)?.text,
    /** The parses that the machine leaves the token, its own pick aside. */
    async left(form, nth = 0) {
      const { options } = await desk.call('token', await desk.find(form, nth));
      return options.flatMap(({ parse, removedBy }) => (removedBy ? [] : parse.text)).sort();
    },
  };
  await lab.type(rules);
  await desk.call('saveRules', { note: 'start' });
  if (!model) await desk.call('setStages', { stages: ['analysis', 'multiword', 'choose', 'delete', 'learned'] });
  return lab;
}
