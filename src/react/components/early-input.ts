// Hands what was done in a stand-in, before the page was hydrated, to its tag.
import { parseNumber } from '../../form/index.js';
import { announce, hasFocus, isControl, isEdited, type Control } from '../../hydrate/controls.js';
import { NATIVE_SLOT, enter, mirror, type Owner } from '../../hydrate/natives.js';

/** A number input's value lacks a point that no digit follows yet. Its selection has it. */
function numberBeingTyped(input: HTMLInputElement): string {
  input.select();
  const shown = String(getSelection());
  if (!input.value) return shown;
  return /[.,]$/.test(shown) ? `${parseInt(input.value)}.` : input.value;
}

/** Formatting the number now would change what the next digit means. */
function continueNumber(tag: Owner, inner: HTMLInputElement, text: string): void {
  const usesComma = parseNumber('0,5', Reflect.get(tag, 'locale')) === 0.5;
  inner.value = usesComma ? text.replace('.', ',') : text;
  announce(inner, false);
}

/** A browser drops the click of a mouse press whose element is removed before the button comes up. */
function finishPress(tag: Owner): void {
  const onRelease = (event: PointerEvent): void => {
    if (event.pointerType !== 'mouse' || !event.composedPath().includes(tag)) return;
    let wasClicked = false;
    tag.addEventListener('click', () => (wasClicked = true), { once: true });
    setTimeout(() => wasClicked || tag.click());
  };
  addEventListener('pointerup', onRelease, { capture: true, once: true });
}

/** Tab selects the text of a field, so that the next key replaces it. */
function keepSelection(native: HTMLInputElement): (inner: HTMLInputElement | null) => void {
  const { value, selectionStart, selectionEnd, selectionDirection } = native;
  // An email or a number input tells of its selection only through the document's.
  const isAllSelected = selectionStart === null && value !== '' && String(getSelection()) === value;
  return (inner) => {
    if (isAllSelected) inner?.select?.();
    else if (
      typeof selectionStart === 'number' &&
      inner?.value === value &&
      inner.selectionStart !== null
    )
      inner.setSelectionRange?.(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
}

async function replay(
  tag: Owner,
  edited: Control[],
  hadFocus: boolean,
  number?: string,
  select?: (inner: HTMLInputElement | null) => void,
): Promise<void> {
  // By then its form has bound it, and takes what follows for an edit.
  await tag.updateComplete;
  if (hadFocus) tag.focus({ preventScroll: true });
  const [native] = edited;
  const inner = tag.shadowRoot?.querySelector<HTMLInputElement>('[part~=control]') ?? null;
  if (number && inner) continueNumber(tag, inner, number);
  else if (!native) select?.(inner);
  else if (native.type !== 'checkbox' && mirror(native, inner)) announce(inner, !hadFocus);
  else enter(tag, edited);
}

/**
 * Empties the stand-ins of a tag, which React goes on to remove. Returns the function that replays
 * their edits and their focus, to be called once the tag has connected.
 */
export function takeEarlyInput(element: Element): (() => void) | undefined {
  const holders = [...element.children].filter(({ slot }) => slot === NATIVE_SLOT);
  if (!holders.length) return;
  const tag = element as Owner;
  const natives = holders.flatMap((holder) => [
    ...holder.querySelectorAll('input:not([type=hidden]), select, textarea, button'),
  ]);
  const controls = natives.filter(isControl);
  const focused = natives.find(hasFocus) as HTMLInputElement | undefined;
  const wasEdited = controls.some(isEdited);
  const isTypingNumber = wasEdited && focused?.type === 'number' && !tag.hasAttribute('percent');
  const number = isTypingNumber ? numberBeingTyped(focused) : undefined;
  const select = focused && !wasEdited ? keepSelection(focused) : undefined;
  if (
    natives.some((native) =>
      native.matches('button:active, :is([type=checkbox], [type=radio]):active'),
    )
  )
    finishPress(tag);

  for (const holder of holders) {
    // The person has not left the field.
    holder.addEventListener('focusout', (event) => event.stopPropagation());
    holder.replaceChildren();
  }
  if (!wasEdited && !focused) return;
  return () => void replay(tag, wasEdited ? controls : [], Boolean(focused), number, select);
}
