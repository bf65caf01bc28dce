import type { SubmitDetail } from '../form-associated/submit/submission.js';

const NOTICE =
  'Part of this form has not loaded, so it cannot be sent. Try again, or reload the page.';

/** Keeps a form from being sent while it lacks a tag, whose value and rules would be left out. */
export class FormGuard {
  readonly #prefix: string;
  readonly #isLacking: (element: Element) => boolean;
  readonly #load: (elements: Element[]) => void;
  readonly #notices = new Map<Element, HTMLElement>();

  constructor(
    prefix: string,
    isLacking: (element: Element) => boolean,
    load: (elements: Element[]) => void,
  ) {
    this.#prefix = prefix;
    this.#isLacking = isLacking;
    this.#load = load;
  }

  watch(root: Node): void {
    for (const type of ['submit', 'x-submit']) root.addEventListener(type, this, true);
    for (const type of ['htmx:confirm', 'htmx:config:request'])
      root.addEventListener(type, this.#refuseClick, true);
  }

  /** Call when some tags have loaded or failed. `failed` are the elements of those that did not come. */
  review(failed: Element[]): void {
    for (const form of this.#notices.keys()) if (!this.#lackingIn(form).length) this.#hide(form);
    for (const element of failed) {
      // Without one of these there is no submit to refuse, so the person is told at once.
      const isEssential = element.matches(`${this.#prefix}-form, ${this.#prefix}-button`);
      const form = isEssential && this.#isLacking(element) && this.#formAround(element);
      if (form && !this.#notices.has(form)) this.#show(form);
    }
  }

  handleEvent(event: Event): void {
    const form = this.#formAround(event.target as Element);
    const isNative = event.type === 'submit';
    // An `<x-form>` that has loaded validates first, and is stopped at its own event.
    if (!form || (isNative && form.matches(':defined:not(form)'))) return;
    const lacking = this.#lackingIn(form);
    if (!lacking.length) return;

    event.preventDefault();
    event.stopImmediatePropagation();
    this.#load(lacking);
    if (isNative) return this.#show(form).focus();
    const error = new Error(`<${lacking[0]!.localName}> has not loaded.`);
    (event as CustomEvent<SubmitDetail>).detail.waitUntil(Promise.reject(error));
  }

  /** htmx takes any click in an `<x-form hx-post>` for a submit, until the tag tells it otherwise. */
  readonly #refuseClick = (event: Event): void => {
    const { triggeringEvent, ctx } = (event as CustomEvent).detail;
    const source = event.target as Element;
    if ((triggeringEvent ?? ctx?.sourceEvent)?.type !== 'click') return;
    if (!source.matches?.(`${this.#prefix}-form:not(:defined)`) && !this.#isInLackingForm(source))
      return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  #isInLackingForm(element: Element): boolean {
    return this.#isLacking(element) && this.#formAround(element) !== null;
  }

  #formAround(element: Element): Element | null {
    return element.closest(`${this.#prefix}-form`) ?? element.closest('form');
  }

  #lackingIn(form: Element): Element[] {
    const ids = [form, form.querySelector('form')].map((each) => each?.getAttribute('id'));
    return [...(form.getRootNode() as ParentNode).querySelectorAll(':not(:defined)')].filter(
      (element) =>
        (form.contains(element) || ids.includes(element.getAttribute('form') ?? '')) &&
        this.#isLacking(element),
    );
  }

  /** In English, since the translations may be what failed to load. */
  #show(form: Element): HTMLElement {
    this.#hide(form);
    const notice = document.createElement('p');
    Object.assign(notice, { role: 'alert', lang: 'en', tabIndex: -1, textContent: NOTICE });
    notice.style.color = 'var(--x-danger, light-dark(#c22535, #ff8f97))';
    this.#notices.set(form, notice);
    form.prepend(notice);
    return notice;
  }

  #hide(form: Element): void {
    this.#notices.get(form)?.remove();
    this.#notices.delete(form);
  }
}
