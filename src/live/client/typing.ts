// The server's idea of a field's value lags behind what is typed there, and must not replace it.

export type Field = Element & Partial<HTMLInputElement>;

/** For each edited field, the first event that comes after its last edit. */
const edits = new WeakMap<EventTarget, number>();
let composing: EventTarget | null = null;

export function watchTyping(root: Element, nextEvent: () => number): void {
  root.addEventListener('input', ({ target }) => edits.set(target!, nextEvent()), true);
  root.addEventListener('compositionstart', ({ target }) => (composing = target), true);
  root.addEventListener('compositionend', () => (composing = null), true);
}

/** Whether the field has been edited since the event was sent. */
export const isEditedAfter = (field: Field, event: number): boolean =>
  field === composing || (edits.get(field) ?? 0) > event;

export const isEdited = (field: Field): boolean => edits.has(field);

const waiting = new WeakMap<Field, () => void>();

/** `known` is the last event that the server had when it chose the value. */
export function setValue(field: Field, value: unknown, known: number, isAnswer: boolean): void {
  field.removeEventListener('focusout', waiting.get(field)!);
  if (isEditedAfter(field, known)) return;
  const hasFocus = field.matches(':focus-within');
  if (hasFocus && isEdited(field) && !isAnswer) {
    const later = (): void => setValue(field, value, known, true);
    waiting.set(field, later);
    return field.addEventListener('focusout', later);
  }
  if (field.value === value) return;
  const { selectionStart: start, selectionEnd: end, value: before } = field;
  field.value = value as string;
  // A caret at the end stays at the end.
  if (hasFocus && typeof start === 'number' && start < before!.length)
    field.setSelectionRange!(start, end!);
}
