import { defineStrings } from '../language/strings.ts';

export const strings = defineStrings('sidebar', {
  documents: ['Documents', 'Belgeler'],
  document: ['Document', 'Belge'],
  actions: ['Rename or remove {{name}}', '{{name}} belgesini adlandır ya da kaldır'],
  rename: ['Rename', 'Yeniden adlandır'],
  remove: ['Remove from the project', 'Projeden kaldır'],
  removed: ['Removed “{{name}}”. Undo brings it back.', '“{{name}}” kaldırıldı. Geri al ile döner.'],
  adopt: ['Take the file’s labels as gold', 'Dosyadaki etiketleri altın say'],
  adopted: ['{{count, number}} labels are now gold.', '{{count, number}} etiket altın sayıldı.'],
  adopted_one: ['1 label is now gold.', '1 etiket altın sayıldı.'],
});
