import type { SubmitDetail } from '../form-associated/submit/submission.js';

const notices = new WeakMap<Element, HTMLElement>();

/** A plain form has no place for a message, and the translations may be what failed to load. */
function showNotice(form: Element): void {
  notices.get(form)?.remove();
  const notice = Object.assign(document.createElement('p'), {
    role: 'alert',
    lang: 'en',
    tabIndex: -1,
    textContent:
      'Part of this form has not loaded, so it was not sent. Try again, or reload the page.',
  });
  notice.style.color = 'var(--x-danger, light-dark(#c22535, #ff8f97))';
  notices.set(form, notice);
  form.prepend(notice);
  notice.focus();
}

/** Keeps a form from being sent while it lacks a tag, whose value and rules would be left out. */
export function guardForms(
  root: Document | ShadowRoot,
  formTag: string,
  isLacking: (element: Element) => boolean,
  load: (elements: Element[]) => Promise<void>,
): void {
  function guard(event: Event): void {
    const form = event.target as Element;
    const isNative = event.type === 'submit';
    const host = form.closest(formTag);
    // An `<x-form>` that has loaded validates first, and is stopped at its own event.
    if (isNative && host?.matches(':defined')) return;
    const ids = [form, host?.querySelector('form')].map((each) => each?.getAttribute('id'));
    const lacking = [...root.querySelectorAll(':not(:defined)')].filter(
      (element) =>
        ((host ?? form).contains(element) || ids.includes(element.getAttribute('form') ?? '')) &&
        isLacking(element),
    );
    if (!lacking.length) return notices.get(form)?.remove();

    event.preventDefault();
    event.stopImmediatePropagation();
    void load(lacking);
    if (isNative) return showNotice(form);
    const error = new Error(`<${lacking[0]!.localName}> has not loaded.`);
    (event as CustomEvent<SubmitDetail>).detail.waitUntil(Promise.reject(error));
  }
  for (const type of ['submit', 'x-submit']) root.addEventListener(type, guard, true);
}
