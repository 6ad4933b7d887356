import './commands.css';
import { Command } from 'cmdk';
import type { ReactElement, ReactNode } from 'react';
import { terms } from '../language/terms.ts';
import { closeDialog } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { fileName, openPath } from '../shell/projects.ts';
import { useCatalogue, useSession, useSettings } from '../shell/session.ts';
import { openDocument } from '../text/cursor.ts';
import { toggleStage } from '../text/TextPane.tsx';
import { DialogFrame } from '../widgets/Dialog.tsx';
import { Keys } from './CommandButton.tsx';
import { COMMANDS, commandsIn } from './commands.ts';
import { runCommand } from './keyboard.ts';
import { strings } from './strings.ts';

const DOCUMENTS_LISTED = 300;

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll('ı', 'i');

/** Every typed word must occur, with or without Turkish letters. A name that begins so comes first. */
function score(_: string, typed: string, [name = '']: string[] = []): number {
  const [text, wanted] = [plain(name), plain(typed).trim()];
  if (!wanted.split(/\s+/).every((word) => text.includes(word))) return 0;
  return text.startsWith(wanted) ? 1 : 0.5;
}

function Item({
  id,
  name,
  run,
  children,
}: {
  id: string;
  name: string;
  run(): unknown;
  children?: ReactNode;
}): ReactElement {
  function choose(): void {
    closeDialog();
    void attempt(run);
  }
  return (
    <Command.Item value={id} keywords={[name]} onSelect={choose}>
      <span className="clip">{name}</span>
      {children}
    </Command.Item>
  );
}

export function Palette(): ReactElement {
  const t = strings.useT();
  const overview = useSession((state) => state.overview);
  const { stages } = useCatalogue();
  const { recent } = useSettings();
  return (
    <DialogFrame title={t('palette')} className="palette">
      <Command label={t('palette')} filter={score} loop>
        <Command.Input placeholder={t('typeCommand')} />
        <Command.List label={t('palette')}>
          <Command.Empty>{t('noCommand')}</Command.Empty>
          {(['project', 'view', 'decide', 'mend', 'move'] as const).map((group) => (
            <Command.Group key={group} heading={t(`group.${group}`)}>
              {commandsIn(group)
                .filter((id) => id !== 'palette' && !COMMANDS[id].keys[0]?.endsWith('Digit'))
                .map((id) => (
                  <Item key={id} id={id} name={t(id)} run={() => runCommand(id)}>
                    <Keys id={id} />
                  </Item>
                ))}
              {group === 'view' &&
                stages.map((stage) => (
                  <Item
                    key={stage}
                    id={`stage ${stage}`}
                    name={t(overview?.stages.includes(stage) ? 'stageOff' : 'stageOn', { stage: terms.t(stage) })}
                    run={() => toggleStage(stage)}
                  />
                ))}
            </Command.Group>
          ))}
          <Command.Group heading={t('documents')}>
            {overview?.documents.slice(0, DOCUMENTS_LISTED).map(({ id, name }) => (
              <Item key={id} id={`document ${id}`} name={name} run={() => openDocument(id)} />
            ))}
          </Command.Group>
          <Command.Group heading={t('recent')}>
            {recent.slice(1).map((path) => (
              <Item key={path} id={path} name={fileName(path)} run={() => openPath(path)} />
            ))}
          </Command.Group>
        </Command.List>
      </Command>
    </DialogFrame>
  );
}
