import type { Driver } from './driver.js';
import type { ControlKind } from './kind.js';
import { flagsOf, idOf, settle } from './page.js';
import { DrivenUser } from './user.js';

/** Scenarios try the members of a native input on both sides, whether or not they have them. */
export type Control = HTMLInputElement;

export interface StageOptions {
  side: 'native' | 'custom';
  driver: Driver;
  formTag?: string;
  buttonTag?: string;
  mount?: (markup: string, container: HTMLElement) => void;
}

/**
 * One side of a comparison: a place in the page, and the markup of either the native control or
 * the custom one.
 */
export class Stage {
  readonly root = document.body.appendChild(document.createElement('div'));
  readonly kind: ControlKind;
  readonly side: StageOptions['side'];
  readonly user: DrivenUser;
  readonly #formTag: string;
  readonly #buttonTag: string;
  readonly #mount: NonNullable<StageOptions['mount']>;
  /** What each submit would have sent. */
  readonly #submits: { by: string | null; data: string[] }[] = [];
  readonly #listening = new AbortController();

  constructor(kind: ControlKind, options: StageOptions) {
    this.kind = kind;
    this.side = options.side;
    this.user = new DrivenUser(options.driver);
    this.#formTag = options.formTag ?? 'form';
    this.#buttonTag = options.buttonTag ?? 'button';
    this.#mount = options.mount ?? ((markup, container) => (container.innerHTML = markup));
    this.listen(this.root, 'submit', (event) => {
      const form = event.target as HTMLFormElement;
      const { submitter } = event as SubmitEvent;
      if (form.method !== 'dialog' && !form.target) event.preventDefault();
      this.#submits.push({ by: idOf(submitter), data: this.data(form, submitter) });
    });
  }

  /** The control's markup. `isPreset` gives it a default other than the blank one. */
  field(attributes = '', options: { isPreset?: boolean; id?: string; name?: string } = {}): string {
    const { isPreset = false, id = 'field', name = id } = options;
    return this.kind[this.side](`data-id="${id}" name="${name}" ${attributes}`, isPreset);
  }

  button(attributes = '', id = 'button'): string {
    const tag = this.#buttonTag;
    return `<${tag} data-id="${id}" ${attributes}>Go</${tag}>`;
  }

  /** Shows `markup` in a form, between two places for focus to come from and go to. */
  mount(markup = this.field(), formAttributes = ''): Promise<Control> {
    const tag = this.#formTag;
    return this.mountPage(`<${tag} ${formAttributes}>${markup}</${tag}>`);
  }

  async mountPage(markup: string): Promise<Control> {
    const stop = (id: string): string => `<p data-id="${id}" tabindex="0">${id}</p>`;
    this.#mount(stop('before') + markup + stop('after'), this.root);
    await settle();
    return this.control;
  }

  /** Makes elements outside the document. */
  build(markup: string): HTMLElement {
    return Object.assign(document.createElement('div'), { innerHTML: markup });
  }

  /** An element that the scenario has put in its markup. */
  find<Tag extends keyof HTMLElementTagNameMap>(tag: Tag): HTMLElementTagNameMap[Tag] {
    return this.root.querySelector(tag)!;
  }

  /** The first two of them. */
  findPair<Tag extends keyof HTMLElementTagNameMap>(
    tag: Tag,
  ): [HTMLElementTagNameMap[Tag], HTMLElementTagNameMap[Tag]] {
    const [first, second] = this.root.querySelectorAll(tag);
    return [first!, second!];
  }

  get(id: string): HTMLElement {
    return this.root.querySelector(`[data-id="${id}"]`)!;
  }

  controlIn(root: ParentNode): Control {
    return root.querySelector('[data-id=field]')!;
  }

  get control(): Control {
    return this.controlIn(this.root);
  }

  get form(): HTMLFormElement {
    if (this.#formTag === 'form') return this.find('form');
    return this.root.querySelector<Element & { form: HTMLFormElement }>(this.#formTag)!.form;
  }

  get focused(): string | null {
    return idOf(document.activeElement);
  }

  /** Sets properties of the control. Native radios are several elements, which all get them. */
  assign(properties: object, root: ParentNode = this.root): void {
    for (const element of root.querySelectorAll('[data-id=field]'))
      Object.assign(element, properties);
  }

  read(control = this.control): unknown {
    return this.kind.read ? this.kind.read(control) : control.value;
  }

  /** Changes the value by script. */
  write(control = this.control): void {
    this.kind.write?.(control);
  }

  /** Changes the value as a user does, and stays in the control. */
  async edit(): Promise<void> {
    (this.kind.focusTarget?.(this.control) ?? this.control).focus();
    await this.editInPlace();
  }

  /** Goes through the motions of an edit, wherever focus now is. */
  async editInPlace(control = this.control): Promise<void> {
    await this.kind.edit?.(control, this.user);
    await settle();
  }

  press(...keys: string[]): Promise<void> {
    return this.user.press(...keys);
  }

  click(id: string): Promise<void> {
    return this.user.click(this.get(id));
  }

  data(form = this.form, submitter: HTMLElement | null = null): string[] {
    return [...new FormData(form, submitter)].map((entry) => entry.join('='));
  }

  state(control = this.control): object {
    return {
      value: this.read(control),
      data: control.form && this.data(control.form),
      isFormValid: control.form?.matches(':valid'),
      flags: flagsOf(control),
      willValidate: control.willValidate,
      hasMessage: control.validationMessage !== '',
      matches: [':invalid', ':disabled', ':enabled'].filter((state) => control.matches(state)),
    };
  }

  /**
   * Holds the custom control to `expected` at a step where browsers' own controls disagree, and so
   * none of them is the measure.
   */
  pinned(observed: unknown, expected: unknown): unknown {
    return this.side === 'native' ? expected : observed;
  }

  /** The submits since the last call. */
  submits(): object[] {
    return this.#submits.splice(0);
  }

  listen(target: EventTarget, types: string, listener: EventListener, capture = false): void {
    for (const type of types.split(' '))
      target.addEventListener(type, listener, { capture, signal: this.#listening.signal });
  }

  /** Records events as they are captured. The function it returns takes what has been recorded. */
  record(
    types: string,
    describe = (event: Event): unknown => `${event.type} ${idOf(event.target)}`,
  ): () => unknown[] {
    const log: unknown[] = [];
    this.listen(document, types, (event) => log.push(describe(event)), true);
    return () => log.splice(0);
  }

  /** Cancels events of a type, in the last listener to get them, while `action` runs. */
  async cancelling(type: string, action: () => unknown): Promise<void> {
    const cancel = (event: Event): void => event.preventDefault();
    this.listen(window, type, cancel);
    await action();
    removeEventListener(type, cancel);
  }

  remove(): void {
    this.#listening.abort();
    this.root.remove();
  }
}
