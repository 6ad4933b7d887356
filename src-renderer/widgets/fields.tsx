/** Form controls, each with its label. */
import { type InputHTMLAttributes, type ReactElement, type Ref, useId } from 'react';

interface FieldProps<T> {
  label: string;
  value: T;
  hint?: string;
  onChange(value: T): void;
}

type InputProps = Omit<InputHTMLAttributes<HTMLInputElement>, 'value' | 'onChange'> & { ref?: Ref<HTMLInputElement> };

function Field({
  label,
  hint,
  control,
}: {
  label: string;
  hint?: string;
  control(ids: object): ReactElement;
}): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function TextField({ label, hint, value, onChange, ...input }: FieldProps<string> & InputProps): ReactElement {
  return (
    <Field
      label={label}
      hint={hint}
      control={(ids) => (
        <input
          {...ids}
          spellCheck={false}
          autoComplete="off"
          {...input}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    />
  );
}

export function TextArea({ label, hint, value, onChange, rows }: FieldProps<string> & { rows: number }): ReactElement {
  return (
    <Field
      label={label}
      hint={hint}
      control={(ids) => (
        <textarea
          {...ids}
          rows={rows}
          spellCheck={false}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    />
  );
}

export type Choices<T> = readonly (readonly [value: T, label: string])[];

export function SelectField<T extends string>({
  label,
  hint,
  value,
  onChange,
  choices,
}: FieldProps<T> & { choices: Choices<T> }): ReactElement {
  return (
    <Field
      label={label}
      hint={hint}
      control={(ids) => (
        <select {...ids} value={value} onChange={(event) => onChange(event.target.value as T)}>
          {choices.map(([choice, text]) => (
            <option key={choice} value={choice}>
              {text}
            </option>
          ))}
        </select>
      )}
    />
  );
}

export function Checkbox({ label, hint, value, onChange }: FieldProps<boolean>): ReactElement {
  return (
    <label className="checkbox">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      <span>
        {label} {hint && <small>{hint}</small>}
      </span>
    </label>
  );
}

/** A few choices side by side, of which one is on. */
export function Segments<T extends string>({
  label,
  value,
  onChange,
  choices,
}: FieldProps<T> & { choices: Choices<T> }): ReactElement {
  return (
    <fieldset className="segments" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}

/** The list with the item added or taken out. */
export function toggled<T>(items: readonly T[], item: T): T[] {
  return items.includes(item) ? items.filter((other) => other !== item) : [...items, item];
}
