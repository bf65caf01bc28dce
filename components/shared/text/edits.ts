/** One edit by the user. The text after it is `head + inserted + tail`. */
export interface Edit {
  /** The text before the edit. It is empty where all was replaced unannounced, as by autofill. */
  readonly before: string;
  /** What is left of `before` ahead of the edit. */
  readonly head: string;
  readonly inserted: string;
  /** What is left of `before` behind the edit. */
  readonly tail: string;
  /** The inserted text as it came, before a one-line control made spaces of its line breaks. */
  readonly data: string;
  readonly inputType: string;
  /** Whether it adds to the end of text whose last edit was also a single key. */
  readonly continuesTyping: boolean;
}

/** The text to show after an edit, and where its caret goes. */
export type Tidied = readonly [text: string, caret: number];

/** Works out what each edit did, and rewrites its result so that one undo takes back both. */
export class Edits {
  /** True while `input` events come from a rewrite, which the page is not to hear of. */
  isRewriting = false;

  readonly #control: () => HTMLInputElement;
  readonly #tidy: (edit: Edit) => Tidied | undefined;
  #begun: { before: string; start: number; data: string; inputType: string } | undefined;
  #typedText: string | undefined;
  /** Texts that were rewritten at once. Undo and redo pass over them, as nobody saw them. */
  readonly #unseen = new Set<string>();

  constructor(control: () => HTMLInputElement, tidy: (edit: Edit) => Tidied | undefined) {
    this.#control = control;
    this.#tidy = tidy;
  }

  /** Call on `beforeinput`, or for a composition on its first. */
  begin({ data, inputType }: InputEvent): void {
    const { value, selectionStart } = this.#control();
    this.#begun = { before: value, start: selectionStart!, data: data ?? '', inputType };
  }

  /** Call on `input`, or for a composition at its end. */
  finish(inputType: string): void {
    const control = this.#control();
    if (inputType.startsWith('history')) return this.#passOverUnseen(inputType.slice(7));
    const text = control.value;
    const edit = this.#describe(inputType);
    const [tidied = text, caret = 0] = this.#tidy(edit) ?? [];
    this.#unseen.delete(tidied);
    this.#typedText = edit.inserted.length > 1 ? undefined : tidied;
    if (tidied === text) return;
    this.#unseen.add(text);
    // Assigning the value would wipe the undo history, which only an editing command keeps.
    if (control.matches(':focus')) {
      control.select();
      this.#run(tidied ? 'insertText' : 'delete', tidied);
    }
    if (control.value !== tidied) control.value = tidied;
    control.setSelectionRange(caret, caret);
  }

  #describe(inputType: string): Edit {
    const { value, selectionStart, selectionEnd } = this.#control();
    const begun = this.#begun?.inputType === inputType ? this.#begun : undefined;
    this.#begun = undefined;
    const { before = '', start = 0, data = '' } = begun ?? {};
    const head = value.slice(0, Math.min(start, selectionStart!));
    const tail = value.slice(selectionEnd!);
    const isInPlace = before.startsWith(head) && before.endsWith(tail);
    return {
      before,
      ...(isInPlace
        ? { head, inserted: value.slice(head.length, selectionEnd!), tail }
        : { head: '', inserted: value, tail: '' }),
      data,
      inputType,
      continuesTyping: before === this.#typedText && head === before,
    };
  }

  #passOverUnseen(command: string): void {
    const control = this.#control();
    this.#typedText = undefined;
    while (this.#unseen.has(control.value)) {
      const text = control.value;
      // A browser refuses a command while that of a script, such as an Undo button's, is running.
      if (!this.#run(command)) queueMicrotask(() => control.ownerDocument.execCommand(command));
      if (control.value === text) return;
    }
  }

  #run(command: string, text?: string): boolean {
    this.isRewriting = true;
    const hasRun = this.#control().ownerDocument.execCommand(command, false, text);
    this.isRewriting = false;
    return hasRun;
  }
}
