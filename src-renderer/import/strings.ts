import { defineStrings } from '../language/strings.ts';

export const strings = defineStrings('import', {
  title: ['Import', 'İçe aktar'],
  action: ['Import {{count}} files', '{{count}} dosyayı içe aktar'],
  action_one: ['Import', 'İçe aktar'],
  file: ['File', 'Dosya'],
  format: ['Format', 'Biçim'],
  encoding: ['Encoding', 'Kodlama'],
  guess: ['Guess', 'Tahmin et'],
  guessed: ['{{value}} (guessed)', '{{value}} (tahmin)'],
  perLine: ['A sentence a line', 'Her satır bir cümle'],
  preview: ['Preview', 'Önizleme'],
  gold: ['Take the files’ labels as gold', 'Dosyalardaki etiketleri altın say'],
  goldHint: [
    'Only if people chose them. Labels marked as a machine’s are never taken.',
    'Yalnızca insanlar seçtiyse. Makine seçimi diye işaretli olanlar alınmaz.',
  ],
  labelled: ['{{count, number}} labelled', '{{count, number}} etiketli'],
  external: ['Analyse with my external analyzer', 'Dış çözümleyicimle çözümle'],
  imported: ['Imported {{tokens}}.', '{{tokens}} içe aktarıldı.'],
  pasteTitle: ['Paste text', 'Metin yapıştır'],
  text: ['Text', 'Metin'],
  textHint: [
    'A blank line ends a sentence; a line break alone does not. Ctrl+Enter tags it.',
    'Boş satır cümleyi bitirir; tek satır sonu bitirmez. Ctrl+Enter etiketler.',
  ],
  documentName: ['Document name', 'Belge adı'],
  tag: ['Tag it', 'Etiketle'],
});
