// What hydration needs to know of native controls.

export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

export function isControl(element: Element): element is Control {
  return (
    element instanceof HTMLInputElement ||
    element instanceof HTMLTextAreaElement ||
    element instanceof HTMLSelectElement
  );
}

export function hasFocus(element: Element): boolean {
  return (element.getRootNode() as Document).activeElement === element;
}

/** A copy with no edits. The browser knows best what that is for a slider, a colour or a select. */
export function pristine<Kind extends Control>(control: Kind): Kind {
  const form = document.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Kind);
  // With this, Firefox keeps it out of the form around it.
  copy.removeAttribute('form');
  HTMLFormElement.prototype.reset.call(form);
  return copy;
}

export function announce(control: Control, isCommitted = true): void {
  control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  if (isCommitted) control.dispatchEvent(new Event('change', { bubbles: true }));
}

export function isSame(some: unknown[], others: unknown[]): boolean {
  return some.length === others.length && some.every((item, at) => item === others[at]);
}

/** By value, as the options may be other ones by the time that the choice is put back. */
export function chosenIn(select: HTMLSelectElement): string[] {
  return Array.from(select.selectedOptions, ({ value }) => value);
}

export function choose(select: HTMLSelectElement, values: string[]): void {
  for (const option of select.options) option.selected = values.includes(option.value);
}

export function isTick(control: Element): boolean {
  return /^(checkbox|radio)$/.test((control as HTMLInputElement).type);
}

/** Whether the control shows something other than what its markup says. */
export function isEdited(control: Control): boolean {
  if (control instanceof HTMLSelectElement)
    return !isSame(chosenIn(control), chosenIn(pristine(control)));
  const { type, checked, defaultChecked, value, defaultValue } = control as HTMLInputElement;
  if (type === 'checkbox') return checked !== defaultChecked;
  if (type === 'radio') return checked && !defaultChecked;
  return control.validity.badInput || (value !== defaultValue && value !== pristine(control).value);
}
