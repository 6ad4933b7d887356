import { CircleAlert, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { terms } from '../language/terms.ts';
import { IconButton } from '../widgets/IconButton.tsx';
import { dismiss, useNotices } from './notices.ts';

export function Notices(): ReactElement {
  const term = terms.useT();
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices" aria-live="polite">
      {notices.map(({ id, text, failure }) => (
        <div key={id} className={failure ? 'notice failure' : 'notice'} role={failure ? 'alert' : 'status'}>
          {failure && <CircleAlert aria-hidden />}
          <span>{text}</span>
          <IconButton icon={X} label={term('close')} onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
