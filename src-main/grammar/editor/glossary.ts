/** An explanation in both languages of the interface. */
export interface Help {
  readonly en: string;
  readonly tr: string;
}

/** A line for each word of the rule language: the word, then English, then Turkish. */
const GLOSSARY = `
rule | Names the next rule, and may give its reason in quotes. | Sonraki kuralı adlandırır; gerekçesi tırnak içinde verilebilir.
example | A sentence that tests the rule. Mark words: sonra[Postp], derin[!Verb]. | Kuralı sınayan tümce. Sözcükleri işaretleyin: sonra[Postp], derin[!Verb].
score | What a learner scored the rule. It has no effect on tagging. | Öğrenicinin kurala verdiği puan. Etiketlemeyi etkilemez.
set | Defines a set of values or conditions, used as @Name in any file. | Her dosyada @Ad olarak kullanılabilen bir değer ya da koşul kümesi tanımlar.
stage | The stage in which the rules below run. | Aşağıdaki kuralların çalıştığı aşama.
tags | Declares tags of another language. | Başka bir dilin etiketlerini bildirir.
feature | Declares a feature of another language, with its values. | Başka bir dilin bir özelliğini değerleriyle bildirir.
version | The version of the rule language that the file needs. | Dosyanın gerektirdiği kural dili sürümü.
multiword | The first rule stage: multi-word constructs. | İlk kural aşaması: çok sözcüklü yapılar.
choose | The stage for safe constraints, and the default. | Güvenli kısıtların aşaması; varsayılan aşama.
learned | The stage for learned rules, which repeat until nothing changes. | Öğrenilmiş kuralların aşaması; değişiklik kalmayana dek yinelenir.
not | The condition after it does not hold. | Ardından gelen koşul sağlanmaz.
Careful | Every surviving parse meets the conditions. | Kalan bütün çözümlemeler koşulları sağlar.
None | No surviving parse meets the conditions, or there is no such token. | Kalan hiçbir çözümleme koşulları sağlamaz ya da böyle bir sözcük yoktur.
Unambiguous | The token has one parse left. | Sözcüğün tek çözümlemesi kalmıştır.
Has | Some surviving parse of the token meets these conditions. | Sözcüğün kalan bir çözümlemesi bu koşulları sağlar.
Barrier | Ends a scan at a token that meets these conditions. | Taramayı bu koşulları sağlayan sözcükte durdurur.
Null | Does nothing to the token. | Sözcüğe bir şey yapmaz.
Output | Keeps the matching parses and removes the others. | Eşleşen çözümlemeleri tutar, ötekileri eler.
Delete | Removes the matching parses, unless none would be left. | Geriye çözümleme kalıyorsa eşleşenleri eler.
Compose | Joins the words up to this one into one unit. | Bu sözcüğe kadarki sözcükleri tek birimde birleştirir.
Vote | Adds a weight to the matching parses; the highest tally stays. | Eşleşen çözümlemelere ağırlık ekler; en çok oyu alan kalır.
Context | Does nothing, and keeps the word out of a composed unit. | Bir şey yapmaz; sözcüğü birleşik birimin dışında tutar.
LP | Position relative to the current word. A range such as 1..4 scans. | Geçerli sözcüğe göre konum. 1..4 gibi bir aralık tarama yapar.
SP | Position in the sentence: BEGIN, END or a word's number. | Tümcedeki konum: BEGIN, END ya da sözcüğün sırası.
BEGIN | The first word; punctuation does not count. | İlk sözcük; noktalama sayılmaz.
END | The last word; punctuation does not count. | Son sözcük; noktalama sayılmaz.
Phrase | The word ends one of these phrases. A final hyphen marks a root. | Sözcük bu öbeklerden birinin sonudur. Sondaki kısa çizgi kökü gösterir.
Stem | The group before the last. Alone: the parse is derived. | Sondan bir önceki çekim grubu. Tek başına: çözümleme türemiştir.
First | The root's own group. | Kökün kendi çekim grubu.
Any | Any group of the parse. | Çözümlemenin herhangi bir çekim grubu.
Lex | The word as written, in any letter case. | Sözcüğün yazılışı; büyük küçük harf ayrımı yoktur.
Root | The root, in any letter case. | Kök; büyük küçük harf ayrımı yoktur.
Parse | The whole parse, in quotes. | Tırnak içinde çözümlemenin tamamı.
Group | The whole group, in quotes. | Tırnak içinde çekim grubunun tamamı.
Beginning | How the written word begins. | Yazılı sözcüğün başı.
Ending | How the written word ends. | Yazılı sözcüğün sonu.
Shape | What the written word looks like, and where its parses come from. | Sözcüğün yazım biçimi ve çözümlemelerinin kaynağı.
Capitalized | Begins with a capital. | Büyük harfle başlar.
Upper | All capitals. | Tümü büyük harftir.
Lower | Begins with a small letter. | Küçük harfle başlar.
Digit | Has a digit. | Rakam içerir.
Apostrophe | Has an apostrophe inside. | Kesme işareti içerir.
Guessed | The root is not in the lexicon. | Kök sözlükte yoktur.
Composed | A multi-word unit. | Çok sözcüklü birim.
Cat | The category of the root. | Kökün sözcük türü.
Finalcat | The category of the last group. | Son çekim grubunun sözcük türü.
Conv | The category that a derived word ends up in. | Türemiş sözcüğün dönüştüğü tür.
Suffix | The derivation that made the group. | Çekim grubunu oluşturan yapım eki.
Type | The kind of noun, pronoun or numeral. | Adın, adılın ya da sayının alt türü.
Sem | A semantic marker of the root. | Kökün anlamsal belirtisi.
Sub | Type and Sem together. | Type ile Sem birlikte.
Agr | Person and number. | Kişi ve sayı.
Poss | The possessor's person and number. | İyelik.
Case | Case. | Ad durumu.
Subcat | The case that a postposition or verb governs. | İlgecin ya da eylemin istediği durum.
Sense | Affirmative or negative. | Olumlu ya da olumsuz.
Tense | Tense. | Zaman.
Aspect | Aspect. | Görünüş.
Mood | Mood. | Kip.
Modality | Ability, and the moods. | Yeterlik ve kipler.
Voice | Voice. | Çatı.
Tam | Any tense, aspect or mood marker. | Herhangi bir zaman, görünüş ya da kip eki.
Tam1 | The first tense, aspect or mood marker. | İlk zaman, görünüş ya da kip eki.
Tam2 | The second tense, aspect or mood marker. | İkinci zaman, görünüş ya da kip eki.
Tag | Any tag of the group. In quotes, it may be of any language. | Çekim grubunun herhangi bir etiketi. Tırnak içinde her dilden olabilir.
XPOS | The language-specific tag of a treebank. | Ağaç yapılı derlemin dile özgü etiketi.`;

const BY_WORD = new Map(
  GLOSSARY.trim()
    .split('\n')
    .map((line) => line.split(' | '))
    .map(([word, en, tr]) => [word.toLowerCase(), { en, tr }]),
);

export const helpOn = (word: string): Help | undefined => BY_WORD.get(word.toLowerCase());

export const FOREIGN_FEATURE: Help = {
  en: 'A feature of Universal Dependencies or of the data at hand.',
  tr: 'Universal Dependencies ya da eldeki verinin bir özelliği.',
};
export const DELETE_STAGE: Help = {
  en: 'The stage for heuristics that remove unlikely parses.',
  tr: 'Olasılığı düşük çözümlemeleri eleyen sezgisel kuralların aşaması.',
};
