import { type ReactElement, useState } from 'react';
import type { Settings } from '../../src-main/workbench/api.ts';
import { percent } from '../language/numbers.ts';
import { defineStrings } from '../language/strings.ts';
import { terms } from '../language/terms.ts';
import { changeSettings, useSettings } from '../shell/session.ts';
import { Dialog } from '../widgets/Dialog.tsx';
import { Checkbox, SelectField, TextField } from '../widgets/fields.tsx';

const strings = defineStrings('settings', {
  title: ['Settings', 'Ayarlar'],
  annotator: ['Your name', 'Adınız'],
  annotatorHint: ['It is stored with each decision that you make.', 'Verdiğiniz her kararla birlikte saklanır.'],
  language: ['Language', 'Dil'],
  theme: ['Theme', 'Tema'],
  system: ['As the system', 'Sistemdeki gibi'],
  light: ['Light', 'Açık'],
  dark: ['Dark', 'Koyu'],
  labels: ['Under each word', 'Her sözcüğün altında'],
  category: ['Its category', 'Türü'],
  tags: ['The last group’s tags', 'Son öbeğin etiketleri'],
  parse: ['The root and all tags', 'Kök ve tüm etiketler'],
  threshold: ['Ask me about', 'Bana sorulacaklar'],
  below: ['Confidence below {{share}}', 'Güveni {{share}} altında olanlar'],
  everyChoice: ['Every token with a choice', 'Seçeneği olan her birim'],
  learn: ['Let the model learn from my picks in the background', 'Model seçimlerimden arka planda öğrensin'],
  command: ['External analyzer command', 'Dış çözümleyici komutu'],
  commandHint: [
    'Offered at import. It reads a word a line, and runs without a shell and with a time limit.',
    'İçe aktarırken sunulur. Her satırda bir sözcük okur; kabuk olmadan ve süre sınırıyla çalışır.',
  ],
  output: ['What it prints', 'Çıktı biçimi'],
});

const THRESHOLDS = [0.7, 0.8, 0.9, 0.95, 0.99, 1];

export function SettingsDialog(): ReactElement {
  const t = strings.useT();
  const [settings, setSettings] = useState(useSettings());
  const bind = <K extends keyof Settings>(key: K) => ({
    value: settings[key],
    onChange: (value: Settings[K]) => setSettings({ ...settings, [key]: value }),
  });
  const analyzer = bind('externalAnalyzer');
  return (
    <Dialog
      title={t('title')}
      action={terms.t('save')}
      disabled={!settings.annotator.trim()}
      className="wide"
      onSubmit={() => changeSettings(settings)}
    >
      <TextField label={t('annotator')} hint={t('annotatorHint')} {...bind('annotator')} />
      <div className="columns">
        <SelectField
          label={t('language')}
          choices={[
            ['en', 'English'],
            ['tr', 'Türkçe'],
          ]}
          {...bind('language')}
        />
        <SelectField
          label={t('theme')}
          choices={(['system', 'light', 'dark'] as const).map((theme) => [theme, t(theme)])}
          {...bind('theme')}
        />
      </div>
      <div className="columns">
        <SelectField
          label={t('labels')}
          choices={(['category', 'tags', 'parse'] as const).map((style) => [style, t(style)])}
          {...bind('labels')}
        />
        <SelectField
          label={t('threshold')}
          value={`${settings.threshold}`}
          choices={THRESHOLDS.map((share) => [
            `${share}`,
            share === 1 ? t('everyChoice') : t('below', { share: percent(share) }),
          ])}
          onChange={(share) => bind('threshold').onChange(Number(share))}
        />
      </div>
      <Checkbox label={t('learn')} {...bind('learnFromPicks')} />
      <div className="columns">
        <TextField
          label={t('command')}
          hint={t('commandHint')}
          className="mono"
          placeholder="flookup analyzer.fst"
          value={analyzer.value.command}
          onChange={(command) => analyzer.onChange({ ...analyzer.value, command })}
        />
        <SelectField
          label={t('output')}
          value={analyzer.value.format}
          choices={[
            ['lookup', 'foma, HFST'],
            ['apertium', 'Apertium'],
            ['cg', 'CG-3'],
          ]}
          onChange={(format) => analyzer.onChange({ ...analyzer.value, format })}
        />
      </div>
    </Dialog>
  );
}
