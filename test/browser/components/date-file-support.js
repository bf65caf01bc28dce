import { mount, part } from './support.js';

/** Mounts a control in an `<x-form>` or a `<form>`, with a button after it. */
export async function mountIn(tag, markup, attributes = '') {
  const form = await mount(`<${tag} ${attributes}>${markup}<button>Send</button></${tag}>`);
  return { form, control: form.firstElementChild, button: form.querySelector('button') };
}

/** The cell of a calendar whose accessible name ends like this. */
export const cell = (host, name) => host.shadowRoot.querySelector(`td[aria-label$="${name}"]`);

export const headingOf = (host) => part(host, 'heading').textContent.trim();

/** The errors that are reported to the page while `action` runs. */
export async function reported(action) {
  const original = window.reportError;
  const messages = [];
  window.reportError = ({ message }) => messages.push(message);
  try {
    await action();
  } finally {
    window.reportError = original;
  }
  return messages;
}

/** What a control asks the browser to keep for going Back while `action` runs. */
export async function savedBy(action) {
  const { setFormValue } = ElementInternals.prototype;
  let saved;
  ElementInternals.prototype.setFormValue = function (value, state) {
    saved = state;
    setFormValue.call(this, value, state);
  };
  try {
    await action();
  } finally {
    ElementInternals.prototype.setFormValue = setFormValue;
  }
  return saved;
}
