import './commands.css';
import type { ReactElement } from 'react';
import { DialogFrame } from '../widgets/Dialog.tsx';
import { Keys } from './CommandButton.tsx';
import { COMMANDS, commandsIn, GROUPS } from './commands.ts';
import { strings } from './strings.ts';

export function ShortcutSheet(): ReactElement {
  const t = strings.useT();
  return (
    <DialogFrame title={t('shortcuts')} className="widest">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: in a small window it scrolls, and the keyboard must reach it */}
      <div className="dialog-body" tabIndex={0}>
        <p className="muted">{t('sheetNote')}</p>
        <div className="sheet">
          {GROUPS.map((group) => (
            <section key={group}>
              <h3 className="caption">{t(`group.${group}`)}</h3>
              <dl>
                {commandsIn(group)
                  .filter((id) => COMMANDS[id].keys.length > 0)
                  .map((id) => (
                    <div key={id}>
                      <dt>{t(id)}</dt>
                      <dd>
                        <Keys id={id} />
                      </dd>
                    </div>
                  ))}
              </dl>
            </section>
          ))}
        </div>
      </div>
    </DialogFrame>
  );
}
