import type { Validator } from '../../src/form/index.js';
import {
  css,
  html,
  nothing,
  signal,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { lengthConstraints } from '../shared/text/constraints.js';
import { reflectedText } from '../shared/declarations.js';
import { FreeTextField } from '../shared/text/free-text-field.js';
import { likeNative } from '../shared/like-native.js';

const styles = css`
  #control,
  ::slotted(textarea) {
    padding-block: 0.5em;
    resize: vertical;
  }
`;

/**
 * @summary A field for several lines of text.
 * @tag x-textarea
 * @typedValue {string}
 * @slot - The default text, or a native `<textarea>` to use as the control.
 * @fires {Event} select - Text was selected.
 */
export class XTextarea extends FreeTextField<HTMLTextAreaElement> {
  static override styles: CSSResultGroup = [FreeTextField.styles, styles];
  static override properties: PropertyDeclarations = {
    rows: { reflect: true, default: 2, converter: likeNative('textarea', 'rows') },
    cols: { reflect: true, default: 20, converter: likeNative('textarea', 'cols') },
    wrap: reflectedText,
  };

  protected static override passedOn = [...FreeTextField.passedOn, 'rows', 'cols', 'wrap'];

  /** How many lines it shows. */
  declare rows: number;
  /** The width in characters, where CSS sets the control's `inline-size` to `auto`. */
  declare cols: number;
  /** `off` keeps long lines from wrapping. */
  declare wrap: string;

  protected readonly nativeTag = 'textarea';
  readonly #ownText = signal('');
  readonly #observer = new MutationObserver(() => this.readControl());

  constructor() {
    super();
    this.#observer.observe(this, { childList: true, characterData: true, subtree: true });
  }

  get type(): 'textarea' {
    return 'textarea';
  }

  get textLength(): number {
    return this.value.length;
  }

  /** The `value` attribute, or else the text inside the tag. */
  override get defaultValue(): string {
    if (this.#observer.takeRecords().length) this.readControl();
    void this.#ownText.value;
    return super.defaultValue || (this.getAttribute('value') ?? this.#readOwnText());
  }

  override set defaultValue(value: string | null) {
    super.defaultValue = value;
  }

  protected override get constraints(): Validator[] {
    return [...super.constraints, ...lengthConstraints((name) => this.settings.get(name))];
  }

  protected override readControl(): void {
    super.readControl();
    const text = this.#readOwnText();
    if (this.#ownText.peek() === text) return;
    // Natively `defaultValue` is this text, so new text replaces a default that a script set.
    if (this.#ownText.peek().trim()) this.removeAttribute('value');
    this.#ownText.value = text;
    this.requestUpdate();
  }

  protected sanitize(text: string): string {
    return text.replace(/\r\n?/g, '\n');
  }

  protected renderNative(): unknown {
    return html`<textarea
      id="control"
      part="control"
      name=${this.name || nothing}
      @change=${this.onNativeChange}
      @select=${this.onNativeSelect}
    ></textarea>`;
  }

  #readOwnText(): string {
    // A browser that translates the page puts <font> elements in place of the text.
    if ([...this.children].some((child) => child.localName === 'font' && !child.slot))
      return this.#ownText.peek();
    const text = [...this.childNodes]
      .map((node) => (node instanceof Text ? node.data : ''))
      .join('');
    // The indentation around a slotted label is no text, and HTML drops a first line break.
    return this.firstElementChild ? text.trim() : text.replace(/^\n/, '');
  }
}
