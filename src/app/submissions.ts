import type { FormModel } from '../form/model/form-model.js';
import { pathInBase } from '../router/base.js';
import { HttpError } from '../router/interruptions.js';
import type { Navigation } from '../router/navigation.js';
import type { BrowserPages } from './browser-pages.js';
import { fetchPayload } from './fetch-payload.js';

/** The parts of `<x-form>` and its `x-submit` event that are used here. */
interface FormTag extends HTMLElement {
  form: HTMLFormElement;
  model: FormModel;
  reset(): void;
}

interface Submit {
  formData: FormData;
  submitter: HTMLElement | null;
  waitUntil(promise: Promise<unknown>): void;
}

/** Where the form posts to, unless it has asked to be sent in some other way. */
function postTarget(tag: FormTag, submitter: HTMLElement | null): URL | undefined {
  const setting = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? tag.getAttribute(name) ?? tag.form.getAttribute(name);
  const isPlainPost = setting('method')?.toLowerCase() === 'post' && !setting('target');
  if (!isPlainPost || tag.hasAttribute('fetch')) return;
  return new URL(setting('action') || location.href, document.baseURI);
}

/** Sends each `<x-form>` that posts to an action in the background, to the same effect. */
export function takeOverSubmissions(navigation: Navigation, pages: BrowserPages): void {
  async function post(tag: FormTag, url: URL, body: FormData): Promise<void> {
    const { model } = tag;
    const payload = await fetchPayload(url, { method: 'POST', body });
    // On a rejection the form says that it was not sent, and keeps what was typed.
    if (payload instanceof Response) {
      if (!payload.ok) throw new HttpError(payload.status);
    } else if (payload.errors) {
      return model.setErrors(payload.errors);
    } else if (payload.failure) {
      const { status, message } = payload.failure;
      if (status < 500) return model.setErrors({ '': message });
      throw new HttpError(status, message);
    } else if (tag.isConnected) {
      await (payload.redirect
        ? navigation.visit(new URL(payload.redirect, url), {})
        : navigation.visit(url, {
            scroll: url.pathname !== location.pathname,
            resolve: () => pages.view(url, payload),
          }));
    }
    // A form that is leaving, or has left, is as the visitor sent it.
    if (!tag.isConnected || navigation.isLeaving) return;
    if (pages.form?.model === model) model.reset(pages.form.initialValues());
    else tag.reset();
  }

  addEventListener('x-submit', (event) => {
    const tag = event.target as FormTag;
    const { formData, submitter, waitUntil } = (event as CustomEvent<Submit>).detail;
    const url = event.defaultPrevented ? undefined : postTarget(tag, submitter);
    if (url?.origin !== location.origin || !pages.exports(pathInBase(url), 'action')) return;
    event.preventDefault();
    waitUntil(post(tag, url, formData));
  });
}
