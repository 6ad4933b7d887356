import './dialog.css';
import * as Modal from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, type ReactNode, useState } from 'react';
import { terms } from '../language/terms.ts';
import { wasCancelled } from '../service/call.ts';
import { closeDialog, focusText, useLayout } from '../shell/layout.ts';
import { JobProgress } from '../shell/StatusBar.tsx';
import { useSession } from '../shell/session.ts';
import { IconButton } from './IconButton.tsx';

interface FrameProps {
  title: string;
  className?: string;
  children: ReactNode;
}

/** A modal layer. When the last one closes, the keyboard goes back to the text unless something else has taken it. */
export function DialogFrame({ title, className = '', children }: FrameProps): ReactElement {
  function returnFocus(event: Event): void {
    event.preventDefault();
    if (!useLayout.getState().dialog && document.activeElement === document.body) focusText();
  }
  return (
    <Modal.Root open onOpenChange={closeDialog}>
      <Modal.Portal>
        <Modal.Overlay className="overlay" />
        <Modal.Content className={`dialog ${className}`} aria-describedby={undefined} onCloseAutoFocus={returnFocus}>
          <Modal.Title>{title}</Modal.Title>
          {children}
          <IconButton icon={X} label={terms.t('close')} onClick={closeDialog} />
        </Modal.Content>
      </Modal.Portal>
    </Modal.Root>
  );
}

interface Props extends FrameProps {
  /** The wording of the button that submits. */
  action: string;
  disabled?: boolean;
  /** The dialog closes when this succeeds, unless it gives false, and shows its failure otherwise. */
  onSubmit(): Promise<unknown>;
}

export function Dialog({ action, disabled, onSubmit, children, ...frame }: Props): ReactElement {
  const term = terms.useT();
  const job = useSession((state) => state.jobs[0]);
  const [{ busy, error }, setState] = useState<{ busy?: boolean; error?: string }>({});

  async function submit(): Promise<void> {
    if (busy || disabled) return;
    const { dialog } = useLayout.getState();
    setState({ busy: true });
    try {
      if ((await onSubmit()) === false) setState({});
      else if (useLayout.getState().dialog === dialog) closeDialog();
    } catch (failure) {
      setState({ error: wasCancelled(failure) ? undefined : (failure as Error).message });
    }
  }

  function onKeyDown(event: KeyboardEvent): void {
    const fromList = event.target instanceof HTMLSelectElement;
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey || fromList)) return;
    event.preventDefault();
    void submit();
  }

  return (
    <DialogFrame {...frame}>
      <form
        onKeyDown={onKeyDown}
        onSubmit={(event) => {
          event.preventDefault();
          void submit();
        }}
      >
        <div className="dialog-body">{children}</div>
        {error && (
          <p className="problem" role="alert">
            {error}
          </p>
        )}
        <div className="dialog-actions">
          {busy && job && <JobProgress job={job} />}
          <span className="spacer" />
          <button type="button" onClick={closeDialog}>
            {term('cancel')}
          </button>
          <button type="submit" className="primary" disabled={disabled} aria-busy={busy}>
            {action}
          </button>
        </div>
      </form>
    </DialogFrame>
  );
}
