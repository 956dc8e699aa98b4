import { useId, useState, type ReactNode } from 'react';
import { within, type Range } from '../../core/numbers.ts';
import { trimmed } from '../../core/units/format.ts';
import type { Quantity } from './quantities.ts';

interface FieldProps {
  label: string;
  /** The text input's accessible name. Set it if a slider has the same label, so that the two names differ. */
  name?: string;
  /** Shown after the label. */
  symbol?: ReactNode;
  quantity: Quantity;
  /** If set, a length may be entered in wavelengths at this frequency. */
  atHz?: number;
  limits: Range;
  /** Replaces the standard message for a value outside the limits. */
  outOfRange?: (value: number) => string;
  value: number | null;
  /** Called with a valid value that is within the limits. It may reject the value by returning an error message. */
  onEnter: (value: number) => string | void;
  /** If set, the field may be left empty. */
  onClear?: () => void;
  placeholder?: string;
  /** Placed between the field and its message. */
  children?: ReactNode;
}

export const formatQuantity = (quantity: Quantity, value: number): string =>
  trimmed(value / quantity.size, quantity.digits);

/** A text field for a number. Invalid text stays in the field with an error message, and changes nothing. */
export function Field({
  label,
  name,
  symbol,
  quantity,
  atHz,
  limits,
  outOfRange,
  value,
  onEnter,
  onClear,
  placeholder,
  children,
}: FieldProps): ReactNode {
  const id = useId();
  const shown = value === null ? '' : formatQuantity(quantity, value);
  // Uncommitted text is discarded if the underlying value is changed from elsewhere.
  const [draft, setDraft] = useState<{ original: string; text: string; error?: string } | null>(null);
  if (draft && draft.original !== shown) setDraft(null);

  function accept(text: string): string | void {
    if (onClear && text.trim() === '') return onClear();
    const parsed = quantity.parse(text, atHz);
    if ('error' in parsed) return parsed.error;
    if (within(parsed.value, limits)) return onEnter(parsed.value);
    if (outOfRange) return outOfRange(parsed.value);
    const [low, high] = limits.map((limit) => trimmed(limit / quantity.size));
    return `${label} must be from ${low} to ${high}${quantity.unit.length > 1 ? ' ' : ''}${quantity.unit}.`;
  }

  function commit(): void {
    if (!draft) return;
    const error = accept(draft.text);
    setDraft(error ? { ...draft, error } : null);
  }

  return (
    <div className="field">
      <span className="caption">
        <label htmlFor={id}>{label}</label>
        {symbol}
      </span>
      <span className="entry">
        <input
          id={id}
          type="text"
          aria-label={name}
          aria-invalid={draft?.error !== undefined}
          aria-describedby={`${id}-unit ${id}-error`}
          data-entered={draft ? undefined : ''}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          enterKeyHint="done"
          maxLength={40}
          placeholder={placeholder}
          value={draft?.text ?? shown}
          onChange={(event) => setDraft({ original: shown, text: event.target.value })}
          onFocus={(event) => event.target.select()}
          onBlur={commit}
          onKeyDown={({ key }) =>
            key === 'Enter' ? commit() : key === 'Escape' ? setDraft(null) : undefined
          }
        />
        <span id={`${id}-unit`}>{quantity.unit}</span>
      </span>
      {children}
      {draft?.error && (
        <p id={`${id}-error`} className="error" role="alert">
          {draft.error}
        </p>
      )}
    </div>
  );
}
