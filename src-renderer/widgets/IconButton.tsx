import type { LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';

interface Props {
  icon: LucideIcon;
  label: string;
  pressed?: boolean;
  disabled?: boolean;
  onClick(): void;
}

export function IconButton({ icon: Icon, label, pressed, disabled, onClick }: Props): ReactElement {
  return (
    <button
      type="button"
      className="quiet icon"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon aria-hidden />
    </button>
  );
}
