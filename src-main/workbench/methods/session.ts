import { FORMATS } from '../../formats/corpus.ts';
import { TRIGRAM_VARIANTS } from '../../models/trigram/trigram.ts';
import { LEXICON_CATEGORIES, LEXICON_FLAGS } from '../../morphology/analyzer.ts';
import { STAGES } from '../../morphology/cohort.ts';
import { turkishTagset } from '../../morphology/tagset.ts';
import { ENCODINGS } from '../../text/decode.ts';
import type { Handlers } from './handlers.ts';

export const sessionMethods: Handlers<
  'session' | 'catalogue' | 'open' | 'newProject' | 'saveAs' | 'setSettings' | 'cancel'
> = {
  session: (_, desk) => desk.session(),

  catalogue: () => ({
    tags: turkishTagset().tags,
    stages: STAGES,
    formats: FORMATS,
    encodings: ENCODINGS,
    lexiconCategories: LEXICON_CATEGORIES,
    lexiconFlags: LEXICON_FLAGS,
    trigramVariants: TRIGRAM_VARIANTS,
  }),

  open({ path }, desk) {
    desk.open(path);
    return desk.session();
  },

  newProject(_, desk) {
    desk.newProject();
    return desk.session();
  },

  saveAs({ path, copy }, desk) {
    desk.saveAs(path, copy);
    return desk.session();
  },

  setSettings(changes, desk) {
    desk.setSettings(Object.fromEntries(Object.entries(changes).filter(([, value]) => value !== undefined)));
    return desk.session();
  },

  cancel: ({ name }, { workspace }) => workspace.scheduler.cancel(name),
};
