import { LabelController } from '../../src/form-associated/index.js';
import type { Validator } from '../../src/form/index.js';
import {
  computed,
  html,
  nothing,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
} from '../../src/index.js';
import { checkCount } from '../shared/counts.js';
import { reflectedFlag } from '../shared/declarations.js';
import { emit } from '../shared/dom.js';
import type { Tidied } from '../shared/text/edits.js';
import { TextField } from '../shared/text/text-field.js';
import { CodeFormat } from './code.js';
import { styles } from './styles.js';

export interface CompleteDetail {
  value: string;
}

/**
 * @summary A one-time code: a single text input that is drawn as a row of cells.
 * @tag x-otp
 * @typedValue {string}
 * @csspart control - The text input, which lies unseen behind the cells.
 * @csspart cells - The row of cells.
 * @csspart cell - Each cell.
 * @fires {CustomEvent<CompleteDetail>} x-complete - The user's edit left every cell filled. Bubbles.
 * @fires {Event} select - Text was selected.
 */
export class XOtp extends TextField<HTMLInputElement> {
  static override styles: CSSResultGroup = [TextField.styles, styles];
  static override properties: PropertyDeclarations = {
    length: { type: Number, reflect: true, default: 6 },
    alphanumeric: reflectedFlag,
  };

  /** The rest are fixed for a code. */
  protected static override passedOn = ['readonly', 'required', 'disabled', 'enterkeyhint'];

  /** How many characters the code has. */
  declare length: number;
  /** Takes the letters A to Z as well as digits. They become capitals. */
  declare alphanumeric: boolean;

  protected readonly nativeTag = undefined;
  readonly #labels = new LabelController(this);
  readonly #format = computed(() => new CodeFormat(this.length, this.alphanumeric));
  readonly #selectionStart = signal(0);
  readonly #selectionEnd = signal(0);
  /** The text as an input method has it, while one is at work. */
  readonly #composing = signal<string | undefined>();
  #valueBeforeComposing = '';

  constructor() {
    super();
    this.intercept('beforeinput', (event) => () => this.#onBeforeInput(event));
    this.intercept('input', (event) => {
      if (event.composedPath()[0] !== this.control || this.isRewriting) return;
      const { isComposing, inputType } = event as InputEvent;
      this.#composing.value = isComposing ? this.control!.value : undefined;
      // Firefox sends the last input of a composition after its end.
      if (!isComposing && inputType !== 'insertCompositionText') return () => this.#tellIfFull();
    });
    this.addEventListener('compositionstart', () => (this.#valueBeforeComposing = this.value));
    this.addEventListener('compositionend', () => {
      this.#composing.value = undefined;
      this.showText();
      if (this.value !== this.#valueBeforeComposing) this.#tellIfFull();
    });
    // Chromium tells only the document of a selection that changes inside a shadow root.
    this.effect(() => {
      const { ownerDocument } = this;
      ownerDocument.addEventListener('selectionchange', this.#readSelection);
      return () => ownerDocument.removeEventListener('selectionchange', this.#readSelection);
    });
    this.submitOnEnter(() => this.announceChange());
  }

  /** Always `text`. */
  get type(): 'text' {
    return 'text';
  }

  /** Always `one-time-code`, which also keeps it out of drafts. */
  get autocomplete(): string {
    return 'one-time-code';
  }

  /** A framework sets this in place of the attribute, which must not throw. */
  set autocomplete(_: string) {}

  protected override get constraints(): Validator[] {
    const isWhole: Validator = () =>
      this.value && this.value.length < this.length
        ? this.#labels.get(this.alphanumeric ? 'codeCharacters' : 'codeDigits', {
            count: this.length,
          })
        : null;
    return [...super.constraints, Object.assign(isWhole, { flag: 'tooShort' as const })];
  }

  protected override get savedState(): unknown {
    return undefined;
  }

  protected sanitize(text: string): string {
    return this.#format.value.clean(text);
  }

  /** It is fitted on reading, so `value` may be set ahead of `length` and `alphanumeric`. */
  protected override readAssigned(text: string): string {
    return text;
  }

  protected override readText(text: string): string {
    return this.sanitize(text);
  }

  /** @internal For text that came with no `beforeinput` to cancel, as autofill does. */
  protected override get tidier(): () => Tidied {
    return () => {
      const code = this.sanitize(this.control!.value);
      return [code, code.length];
    };
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    checkCount('length', this.length);
  }

  /** A default leaves the caret at the start, and a code is continued at its end. */
  protected override firstUpdated(changed: PropertyValues): void {
    super.firstUpdated(changed);
    this.control!.value = '';
    this.showText();
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    this.#readSelection();
  }

  protected renderNative(): unknown {
    const characters = [...(this.#composing.value ?? this.value)];
    return html`<div class="field" .style=${`--_length: ${this.length}`}>
      <input
        id="control"
        part="control"
        type="text"
        dir="ltr"
        name=${this.name || nothing}
        autocomplete="one-time-code"
        inputmode=${this.alphanumeric ? 'text' : 'numeric'}
        autocapitalize="characters"
        autocorrect="off"
        spellcheck="false"
        @change=${this.onNativeChange}
        @select=${this.onNativeSelect}
        @selectionchange=${this.#readSelection}
        @focus=${this.#readSelection}
        @click=${this.#selectCell}
      />
      <div part="cells" dir="ltr" translate="no" aria-hidden="true">
        ${Array.from({ length: this.length }, (_, index) => this.#renderCell(index, characters[index]))}
      </div>
    </div>`;
  }

  #renderCell(index: number, character = ''): unknown {
    const [start, end] = [this.#selectionStart.value, this.#selectionEnd.value];
    let mark = '';
    if (start <= index && index < end) mark = 'selected';
    else if (start === end && index === start) mark = 'caret';
    else if (start === end && start >= this.length && index === this.length - 1)
      mark = 'caret after';
    return html`<div part="cell" class=${mark}><span>${character}</span></div>`;
  }

  readonly #readSelection = (): void => {
    this.#selectionStart.value = this.control?.selectionStart ?? 0;
    this.#selectionEnd.value = this.control?.selectionEnd ?? 0;
  };

  /** A click on a filled cell selects its character, for the next key to replace. */
  #selectCell({ clientX, clientY, detail }: MouseEvent): void {
    const input = this.control!;
    // The label above passes its clicks on, with their place.
    const isOnCells = clientY >= input.getBoundingClientRect().top;
    if (detail !== 1 || !isOnCells || input.selectionStart !== input.selectionEnd) return;
    const cells = [...this.renderRoot.querySelectorAll('[part=cell]')];
    const index = cells.findLastIndex((cell) => cell.getBoundingClientRect().left <= clientX);
    if (index >= 0) input.setSelectionRange(index, index + 1);
  }

  /** Puts in what fits of typed or pasted text. A whole code replaces all that is there. */
  #onBeforeInput(event: InputEvent): void {
    const input = this.control!;
    const text = event.data ?? event.dataTransfer?.getData('text/plain');
    const isOurs = event.composedPath()[0] === input && event.inputType.startsWith('insert');
    if (!isOurs || !text || !event.cancelable || event.defaultPrevented || input.readOnly) return;

    const found = this.#format.value.find(text);
    const isWhole = found.length === this.length && text.length > 1;
    const start = isWhole ? 0 : input.selectionStart!;
    const piece = found.slice(0, this.length - start);
    // What there is no room for is written over the characters after the caret.
    const end = Math.max(
      input.selectionEnd!,
      start + piece.length + input.value.length - this.length,
    );
    if (piece === text && start === input.selectionStart && end === input.selectionEnd) return;

    event.preventDefault();
    if (!piece) return;
    input.setSelectionRange(start, end);
    // Nothing else makes an edit that can be undone.
    document.execCommand('insertText', false, piece);
  }

  #tellIfFull(): void {
    const { value } = this;
    if (value.length === this.length)
      emit<CompleteDetail>(this, 'x-complete', { detail: { value }, bubbles: true });
  }
}
