import {
  announce,
  choose,
  chosenIn,
  hasFocus,
  isSame,
  isTick,
  pristine,
  type Control,
} from './controls.js';

/** What a user did to a control, kept out of the way of the scripts that are setting it up. */
export interface HeldEdit {
  /** Has the control seem untouched, so that a form takes the server's value as its initial one. */
  rewind(): void;
  /** Puts the edit back. Says whether scripts have had the control show something else. */
  restore(): boolean;
  /** Restores it with the events that a user causes. Without `always`, only if it was displaced. */
  replay(always: boolean): void;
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

function holdChoice(select: HTMLSelectElement): HeldEdit {
  return holdState(
    select,
    () => chosenIn(select),
    (values) => choose(select, values),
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

export function hold(control: Control): HeldEdit {
  if (control instanceof HTMLSelectElement) return holdChoice(control);
  if (control.type === 'file') return holdFiles(control as HTMLInputElement);
  if (isTick(control)) return holdTick(control as HTMLInputElement);
  return holdText(control);
}
