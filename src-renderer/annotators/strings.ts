import { defineStrings } from '../language/strings.ts';

export const strings = defineStrings('annotators', {
  merge: ['Merge a colleague’s work…', 'Bir meslektaşın çalışmasını birleştir…'],
  mergeTitle: ['Merge a colleague’s work', 'Bir meslektaşın çalışmasını birleştir'],
  mergeAction: ['Merge', 'Birleştir'],
  colleague: ['Colleague’s name', 'Meslektaşın adı'],
  mergeHint: [
    'Their answers are kept beside yours, and become gold only where you have none. One undo takes the merge back.',
    'Yanıtları sizinkilerin yanında saklanır; yalnızca sizin karar vermediğiniz yerlerde altın olur. Tek geri alma birleştirmeyi kaldırır.',
  ],
  merged: [
    'Merged {{merged, number}} answers; {{unmatched, number}} had no matching token here.',
    '{{merged, number}} yanıt birleştirildi; {{unmatched, number}} yanıtın burada karşılığı yok.',
  ],
  none: [
    'No token has two people’s answers yet. Merge a colleague’s project or export to see agreement and settle differences.',
    'Henüz iki kişinin yanıtladığı birim yok. Uyumu görmek ve farkları çözmek için bir meslektaşın projesini ya da çıktısını birleştirin.',
  ],
  agreement: ['Agreement', 'Uyum'],
  observed: ['Observed', 'Gözlenen'],
  kappa: ['Cohen’s κ', 'Cohen κ'],
  whole: ['Whole parse', 'Tüm çözüm'],
  root: ['Root', 'Kök'],
  lastGroup: ['Last group', 'Son öbek'],
  disputes: ['Disagreements', 'Uyuşmazlıklar'],
  left: ['{{count, number}} to adjudicate', '{{count, number}} uyuşmazlık karar bekliyor'],
  agreed: ['They agree on every token that both answered.', 'İkisinin de yanıtladığı her birimde uyuşuyorlar.'],
  adjudicated: ['Adjudicated', 'Karara bağlandı'],
  take: ['Take this answer', 'Bu yanıtı al'],
});
