import { defineStrings } from '../language/strings.ts';

export const strings = defineStrings('text', {
  text: ['Text, a sentence a row', 'Metin, her satırda bir cümle'],
  stages: ['Stages', 'Aşamalar'],
  'stage.analysis': ['Find every parse of each word', 'Her sözcüğün tüm çözümlerini bulur'],
  'stage.multiword': ['Join multi-word constructs', 'Çok sözcüklü yapıları birleştirir'],
  'stage.choose': ['Rules that choose a parse', 'Çözüm seçen kurallar'],
  'stage.delete': ['Rules that remove a parse', 'Çözüm silen kurallar'],
  'stage.context': [
    'Statistics of the text’s own unambiguous contexts',
    'Metnin kendi kesin bağlamlarının istatistiği',
  ],
  'stage.learned': ['Rules that were learned', 'Öğrenilmiş kurallar'],
  'stage.model': ['The statistical model', 'İstatistiksel model'],
  confirmed: ['Confirmed', 'Onaylandı'],
  gold: ['gold', 'altın'],
  toCheck: ['to check', 'bakılacak'],
  flagged: ['flagged', 'bayraklı'],
  noted: ['has a note', 'notlu'],
  disputed: ['annotators disagree', 'işaretleyiciler ayrışıyor'],
  guessed: ['not in the lexicon', 'sözlükte yok'],
  nothingLeft: [
    'Nothing is left to check. Read on, and confirm each sentence with C.',
    'Bakılacak birim kalmadı. Okuyup her cümleyi C ile onaylayın.',
  ],
  otherDocument: ['The next token to check is in “{{name}}”.', 'Sıradaki bakılacak birim “{{name}}” belgesinde.'],
  nothingToAccept: [
    'This word has no parse. Build one with B, or add its root with L.',
    'Bu sözcüğün çözümü yok. B ile kurun ya da L ile kökünü ekleyin.',
  ],
  leftOpen: [
    '{{count}} tokens have no single parse yet; the rest are confirmed.',
    '{{count}} birimin henüz tek çözümü yok; gerisi onaylandı.',
  ],
  leftOpen_one: [
    'This token has no single parse yet; the rest are confirmed.',
    'Bu birimin henüz tek çözümü yok; gerisi onaylandı.',
  ],
  undo: ['Undone: {{edit}}', 'Geri alındı: {{edit}}'],
  redo: ['Redone: {{edit}}', 'Yinelendi: {{edit}}'],
  splitTitle: ['Split the token', 'Birimi böl'],
  split: ['Split', 'Böl'],
  splitAt: ['Letters in the first part', 'İlk parçadaki harf sayısı'],
  goTitle: ['Go to a sentence', 'Cümleye git'],
  goNumber: ['Sentence number', 'Cümle numarası'],
  go: ['Go', 'Git'],
});
