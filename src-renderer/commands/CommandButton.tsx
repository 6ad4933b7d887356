import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { capsOf } from './chord.ts';
import { COMMANDS, type CommandId } from './commands.ts';
import { runCommand } from './keyboard.ts';
import { strings } from './strings.ts';

const MAC = navigator.userAgent.includes('Macintosh');

export function Keys({ id }: { id: CommandId }): ReactElement {
  const [chord] = COMMANDS[id].keys;
  return <span className="keys">{chord && capsOf(chord, MAC).map((cap) => <kbd key={cap}>{cap}</kbd>)}</span>;
}

interface Props {
  id: CommandId;
  icon?: LucideIcon;
  /** Without it, the button is its icon, labelled with the command's name. */
  text?: string;
  /** Added to the tooltip. */
  detail?: string;
  showKeys?: boolean;
  disabled?: boolean;
  className?: string;
}

/** A click leaves the focus where it was, so the keys go on working in the text. */
export function CommandButton({
  id,
  icon: Icon,
  text,
  detail,
  showKeys,
  disabled,
  className = 'quiet',
}: Props): ReactElement {
  const name = strings.useT()(id);
  const [chord] = COMMANDS[id].keys;
  const title = [chord ? `${name} (${capsOf(chord, MAC).join('+')})` : name, detail].filter(Boolean).join('\n');
  return (
    <button
      type="button"
      className={text ? className : `${className} icon`}
      title={title}
      aria-label={text ? undefined : name}
      disabled={disabled}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => runCommand(id)}
    >
      {Icon && <Icon aria-hidden />}
      {text}
      {showKeys && <Keys id={id} />}
    </button>
  );
}
