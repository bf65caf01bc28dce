export type Control = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** What a user did to a control, kept out of the way of the scripts that are setting it up. */
export interface HeldEdit {
  /** Has the control seem untouched, so that a form takes the server's value as its initial one. */
  rewind(): void;
  /** Puts the edit back. Says whether scripts have had the control show something else. */
  restore(): boolean;
  /** Restores it with the events that a user causes. Without `always`, only if it was displaced. */
  replay(always: boolean): void;
}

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
function pristine<Kind extends Control>(control: Kind): Kind {
  const form = document.createElement('form');
  const copy = form.appendChild(control.cloneNode(true) as Kind);
  HTMLFormElement.prototype.reset.call(form);
  return copy;
}

function announce(control: Control, isCommitted = true): void {
  control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
  if (isCommitted) control.dispatchEvent(new Event('change', { bubbles: true }));
}

/**
 * Writing to a text control costs its caret, its undo history and a composition under way. So
 * scripts get a stand-in for `value`, and the text itself is never touched.
 */
function holdText(control: HTMLInputElement | HTMLTextAreaElement): HeldEdit {
  const own = Object.getOwnPropertyDescriptor(control, 'value');
  const real = own ?? Object.getOwnPropertyDescriptor(Object.getPrototypeOf(control), 'value')!;
  const typed = control.value;
  let standIn: string | undefined = typed;
  const get = (): string => standIn ?? real.get!.call(control);
  const set = (value: unknown): void => {
    if (standIn === undefined) real.set!.call(control, value);
    else standIn = String(value ?? '');
  };
  Object.defineProperty(control, 'value', { configurable: true, get, set });

  const restore = (): boolean => {
    const wasDisplaced = standIn !== typed;
    standIn = undefined;
    // An accessor that someone has since put over this one goes on calling it.
    if (Object.getOwnPropertyDescriptor(control, 'value')?.set !== set) return wasDisplaced;
    if (own) Object.defineProperty(control, 'value', own);
    else Reflect.deleteProperty(control, 'value');
    return wasDisplaced;
  };
  return {
    rewind: () => set(pristine(control).value),
    restore,
    replay(always) {
      if (!restore() && !always) return;
      // Where the user is still typing, the browser fires `change` when they leave.
      const isLeft = !hasFocus(control);
      announce(control, isLeft || /^(range|color|date|month|week|time)/.test(control.type));
      if (!isLeft) return;
      control.dispatchEvent(new FocusEvent('blur', { composed: true }));
      control.dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
    },
  };
}

/** A tick is replayed as a click, which is what tags and many pages listen for. */
function holdTick(control: HTMLInputElement): HeldEdit {
  const { checked } = control;
  const restore = (): boolean => {
    const wasDisplaced = control.checked !== checked;
    control.checked = checked;
    return wasDisplaced;
  };
  return {
    rewind() {
      control.checked = control.defaultChecked;
      if (control.type !== 'radio') return;
      for (const other of (control.getRootNode() as ParentNode).querySelectorAll('input'))
        if (other.name === control.name && other.form === control.form && other.defaultChecked)
          other.checked = true;
    },
    restore,
    replay(always) {
      if (control.checked !== checked) control.click();
      else if (always) announce(control);
    },
  };
}

function holdState<State>(
  control: Control,
  read: () => State[],
  write: (state: State[]) => void,
  initial: () => State[],
): HeldEdit {
  const state = read();
  const restore = (): boolean => {
    const wasDisplaced = !isSame(read(), state);
    if (wasDisplaced) write(state);
    return wasDisplaced;
  };
  return {
    rewind: () => write(initial()),
    restore,
    replay: (always) => void ((restore() || always) && announce(control)),
  };
}

function isSame(some: unknown[], others: unknown[]): boolean {
  return some.length === others.length && some.every((item, at) => item === others[at]);
}

/** By value, as the options may be other ones by the time that the choice is put back. */
function chosenIn(select: HTMLSelectElement): string[] {
  return Array.from(select.selectedOptions, ({ value }) => value);
}

function holdChoice(select: HTMLSelectElement): HeldEdit {
  const choose = (values: string[]): void => {
    for (const option of select.options) option.selected = values.includes(option.value);
  };
  return holdState(
    select,
    () => chosenIn(select),
    choose,
    () => chosenIn(pristine(select)),
  );
}

function holdFiles(input: HTMLInputElement): HeldEdit {
  const pick = (files: File[]): void => {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  };
  return holdState(
    input,
    () => [...input.files!],
    pick,
    () => [],
  );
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

export function hold(control: Control): HeldEdit {
  if (control instanceof HTMLSelectElement) return holdChoice(control);
  if (control.type === 'file') return holdFiles(control as HTMLInputElement);
  if (/^(checkbox|radio)$/.test(control.type)) return holdTick(control as HTMLInputElement);
  return holdText(control);
}
