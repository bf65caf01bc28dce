import { click, flagsOf, idOf, settle } from './page.js';

/**
 * One side of a comparison: a place in the page, and the markup of either the native control or
 * the custom one. A scenario cannot tell which.
 */
export class Stage {
  root = document.body.appendChild(document.createElement('div'));
  /** What each submit would have sent. */
  #submits = [];
  #side;
  #formTag;
  #listening = new AbortController();

  constructor(kind, side, formTag) {
    this.kind = kind;
    this.#side = side;
    this.#formTag = formTag;
    this.listen(this.root, 'submit', (event) => {
      const { target: form, submitter } = event;
      this.#submits.push({ by: idOf(submitter), data: this.data(form, submitter) });
      if (form.method !== 'dialog' && !form.target) event.preventDefault();
    });
  }

  /** The control's markup. `isPreset` gives it a default other than the blank one. */
  field(attributes = '', { isPreset = false, id = 'field', name = id } = {}) {
    const naming = `data-id="${id}" ${name && `name="${name}"`}`;
    return this.kind[this.#side](`${naming} ${attributes}`, isPreset);
  }

  /** The name of a native tag, or of its custom counterpart. */
  tag(name) {
    return this.#side === 'native' ? name : `x-${name}`;
  }

  button(attributes = '', id = 'button') {
    const tag = this.tag('button');
    return `<${tag} data-id="${id}" ${attributes}>Go</${tag}>`;
  }

  /** Shows `markup` in a form, between two places for focus to come from and go to. */
  mount(markup = this.field(), formAttributes = '') {
    const tag = this.#formTag;
    return this.mountPage(`<${tag} ${formAttributes}>${markup}</${tag}>`);
  }

  async mountPage(markup) {
    const stop = (id) => `<p data-id="${id}" tabindex="0">${id}</p>`;
    this.root.innerHTML = stop('before') + markup + stop('after');
    await settle();
    return this.control;
  }

  /** Makes elements outside the document. */
  build(markup) {
    return Object.assign(document.createElement('div'), { innerHTML: markup });
  }

  get(id) {
    return this.root.querySelector(`[data-id="${id}"]`);
  }

  get control() {
    return this.get('field');
  }

  get form() {
    return this.root.querySelector('x-form')?.form ?? this.root.querySelector('form');
  }

  get focused() {
    return idOf(document.activeElement);
  }

  /** Sets properties of the control. Native radios are several elements, which all get them. */
  assign(properties, root = this.root) {
    for (const element of root.querySelectorAll('[data-id=field]'))
      Object.assign(element, properties);
  }

  /** Changes the value by script. */
  write(control = this.control) {
    this.kind.write(control);
  }

  /** Changes the value as a user does, and stays in the control. */
  async edit() {
    (this.kind.focusTarget?.(this.control) ?? this.control).focus();
    await this.kind.edit(this);
  }

  click(id) {
    return click(this.get(id));
  }

  data(form = this.form, submitter = null) {
    return [...new FormData(form, submitter)].map((entry) => entry.join('='));
  }

  state(control = this.control) {
    return {
      value: this.kind.read(control),
      data: control.form && this.data(control.form),
      isFormValid: control.form?.matches(':valid'),
      flags: flagsOf(control),
      willValidate: control.willValidate,
      hasMessage: control.validationMessage !== '',
      matches: [':invalid', ':disabled', ':enabled'].filter((state) => control.matches(state)),
    };
  }

  /** The submits since the last call. */
  submits() {
    return this.#submits.splice(0);
  }

  listen(target, types, listener, capture = false) {
    for (const type of types.split(' '))
      target.addEventListener(type, listener, { capture, signal: this.#listening.signal });
  }

  /** Records events as they are captured. The function it returns takes what has been recorded. */
  record(types, describe = (event) => `${event.type} ${idOf(event.target)}`) {
    const log = [];
    this.listen(document, types, (event) => log.push(describe(event)), true);
    return () => log.splice(0);
  }

  /** Cancels events of a type, in the last listener to get them, while `action` runs. */
  async cancelling(type, action) {
    const cancel = (event) => event.preventDefault();
    addEventListener(type, cancel);
    await action();
    removeEventListener(type, cancel);
  }

  remove() {
    this.#listening.abort();
    this.root.remove();
  }
}
