import { defineStrings } from '../language/strings.ts';

export const strings = defineStrings('models', {
  title: ['Models', 'Modeller'],
  inUse: ['The model that tags this project', 'Bu projeyi etiketleyen model'],
  shipped: ['Shipped Turkish ranker', 'Hazır Türkçe sıralayıcı'],
  export: ['Export {{name}}…', '{{name}} modelini dışa aktar…'],
  remove: ['Delete {{name}}', '{{name}} modelini sil'],
  removeTitle: ['Delete the model?', 'Model silinsin mi?'],
  removeBody: [
    '“{{name}}” goes for good; undo does not bring it back. Your gold is not affected.',
    '“{{name}}” kalıcı olarak silinir; geri alınamaz. Altın veriniz etkilenmez.',
  ],
  removeAction: ['Delete', 'Sil'],
  add: ['Add a model file…', 'Model dosyası ekle…'],
  careful: ['Use the ranker that follows hand labels', 'Elle etiketlemeye uyan sıralayıcıyı kullan'],
  aboutCareful: [
    'The default stays close to the large, automatically labelled Turkish corpora. A second one ships for gold made by hand, where it leaves about a fifth fewer errors.',
    'Varsayılan model, otomatik etiketlenmiş büyük Türkçe derlemlere yakın durur. Elle hazırlanan altın veri için sunulan ikinci sıralayıcı yaklaşık beşte bir daha az hata bırakır.',
  ],
  learning: ['Learning from picks', 'Seçimlerden öğrenme'],
  adapted: [
    'It last learned from this project’s gold on {{time}}.',
    'Bu projenin altın verisinden en son {{time}} tarihinde öğrendi.',
  ],
  notAdapted: ['It has not learned from this project’s gold yet.', 'Bu projenin altın verisinden henüz öğrenmedi.'],
  onlyRanker: [
    'Only a ranker goes on learning. Train this kind afresh to take in new picks.',
    'Yalnızca sıralayıcı öğrenmeyi sürdürür. Yeni seçimler için bu türü baştan eğitin.',
  ],
  learnNow: ['Learn now', 'Şimdi öğren'],
  train: ['Train a model', 'Model eğit'],
  method: ['Method', 'Yöntem'],
  ranker: ['Ranker', 'Sıralayıcı'],
  trigram: ['Trigrams over inflectional groups', 'Çekim öbeği üçlüleri'],
  morfette: ['Morfette', 'Morfette'],
  frequency: ['Root and word-form statistics', 'Kök ve sözcük biçimi istatistikleri'],
  'about.ranker': [
    'Weighs each candidate against its neighbours and the rules’ verdicts. The most accurate for Turkish.',
    'Her adayı komşularına ve kuralların kararlarına göre tartar. Türkçe için en başarılısı.',
  ],
  'about.trigram': [
    'The models of Hakkani-Tür, Oflazer and Tür (2000). They can train on raw text.',
    'Hakkani-Tür, Oflazer ve Tür (2000) modelleri. Ham metinle de eğitilebilir.',
  ],
  'about.morfette': [
    'Needs no analyzer: it proposes lemmas and tags itself, in any language that has a treebank.',
    'Çözümleyici gerektirmez: ağaç bankası olan her dilde kökü ve etiketi kendi önerir.',
  ],
  'about.frequency': [
    'Prefers the parse that a form or root has had most often.',
    'Bir biçimin ya da kökün en sık aldığı çözümü yeğler.',
  ],
  variant: ['Variant', 'Değişke'],
  source: ['Learn from', 'Öğrenilecek veri'],
  gold: ['Gold', 'Altın veri'],
  unambiguous: ['Unambiguous sequences', 'Belirsizliği olmayan diziler'],
  both: ['Both', 'İkisi de'],
  onProject: ['Train on this project', 'Bu projeyle eğit'],
  onFiles: ['Train on files…', 'Dosyalarla eğit…'],
  trained: ['Trained. The project is now tagged with it.', 'Eğitildi. Proje artık bu modelle etiketleniyor.'],
});
