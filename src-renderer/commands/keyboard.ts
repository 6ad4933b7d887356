import type { MenuCommand } from '../../src-main/workbench/api.ts';
import { useLayout } from '../shell/layout.ts';
import { attempt } from '../shell/notices.ts';
import { chordOf } from './chord.ts';
import { COMMANDS, type Command, type CommandId } from './commands.ts';
import { inTurn } from './queue.ts';

const ON_THE_TEXT: readonly Command['group'][] = ['move', 'decide', 'mend', 'grammar'];

/** A command that waits for a file dialog must not hold up the others. */
export function runCommand(id: CommandId, option = 0): void {
  const { group, run } = COMMANDS[id];
  if (group === 'project') void attempt(() => run(option));
  else inTurn(() => run(option));
}

const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('input:not([type=checkbox]), textarea, select, .monaco-editor') !== null;

/** Offers the menu's Undo or Redo to a field that keeps its own history, which takes it by preventing the default. */
export const MENU_EDIT = 'menu-edit';

function editField(command: 'undo' | 'redo'): void {
  const offer = new CustomEvent(MENU_EDIT, { detail: command, bubbles: true, cancelable: true });
  if (document.activeElement?.dispatchEvent(offer)) document.execCommand(command);
}

export function runMenuCommand(command: MenuCommand): void {
  if ((command === 'undo' || command === 'redo') && isTyping(document.activeElement)) editField(command);
  else if (!useLayout.getState().dialog) runCommand(command);
}

function applies(id: CommandId, chord: string, target: EventTarget | null): boolean {
  const { dialog, page } = useLayout.getState();
  const anywhere = chord.startsWith('Mod+') || chord === 'F1' || chord === 'Escape';
  if (dialog) return false;
  if (isTyping(target)) return anywhere && id !== 'undo' && id !== 'redo';
  if (anywhere) return true;
  if (chord === 'Enter' && target instanceof Element && target.closest('button, a, summary, input')) return false;
  return page === 'text' || !ON_THE_TEXT.includes(COMMANDS[id].group);
}

export function listenForKeys(): void {
  window.addEventListener('keydown', (event) => {
    const stroke =
      event.defaultPrevented || event.isComposing || event.getModifierState('AltGraph') ? undefined : chordOf(event);
    const id =
      stroke && (Object.keys(COMMANDS) as CommandId[]).find((each) => COMMANDS[each].keys.includes(stroke.chord));
    if (!id || !applies(id, stroke.chord, event.target)) return;
    event.preventDefault();
    // A key held down moves, but never decides again and again.
    if (event.repeat && COMMANDS[id].group !== 'move' && id !== 'undo' && id !== 'redo') return;
    runCommand(id, ((stroke.digit ?? 1) + 9) % 10);
  });
}
