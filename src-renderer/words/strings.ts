import { defineStrings } from '../language/strings.ts';

export const strings = defineStrings('words', {
  lists: ['Lists', 'Listeler'],
  unknown: ['Not in the lexicon', 'Sözlükte olmayanlar'],
  bad: ['Bad parses', 'Hatalı çözümler'],
  lexicon: ['Added roots', 'Eklenen kökler'],
  'none.unknown': ['The lexicon knows every word of the project.', 'Sözlük projedeki her sözcüğü tanıyor.'],
  'none.bad': [
    'No parse has been flagged. Press X on one that the analyzer should not give.',
    'İşaretli çözüm yok. Çözümleyicinin vermemesi gereken bir çözümde X’e basın.',
  ],
  'none.lexicon': [
    'No root has been added to this project. Press L on a word.',
    'Bu projeye kök eklenmedi. Bir sözcükte L’ye basın.',
  ],
  guesses: ['guessed roots: {{roots}}', 'tahmini kökler: {{roots}}'],
  noGuess: ['no guess', 'tahmin yok'],
  add: ['Add root…', 'Kök ekle…'],
  unflag: ['Unflag', 'İşareti kaldır'],
  remove: ['Remove', 'Kaldır'],
  addTitle: ['Add a root to the project’s lexicon', 'Proje sözlüğüne kök ekle'],
  addAction: ['Add and re-analyse', 'Ekle ve yeniden çözümle'],
  category: ['Category', 'Tür'],
  flags: ['How it inflects', 'Nasıl çekimlendiği'],
  gains: ['“{{form}}” then reads as:', '“{{form}}” şöyle çözümlenir:'],
  noGain: [
    'This entry gives “{{form}}” no parse. Check the root and how it inflects.',
    'Bu kayıt “{{form}}” için çözüm vermiyor. Kökü ve çekimini denetleyin.',
  ],
  added: [
    'Added “{{root}}”. Every occurrence has been re-analysed.',
    '“{{root}}” eklendi. Geçtiği her yer yeniden çözümlendi.',
  ],
});
