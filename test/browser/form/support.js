import { aTimeout, fixture } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import 'tagwright/components/button';
import 'tagwright/components/checkbox';
import 'tagwright/components/checkbox-group';
import 'tagwright/components/error-summary';
import 'tagwright/components/field';
import 'tagwright/components/field-array';
import 'tagwright/components/fieldset';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/number';
import 'tagwright/components/radio-group';
import 'tagwright/components/select';
import 'tagwright/components/steps';
import 'tagwright/components/textarea';
import 'tagwright/components/when';

/** Mounts an `<x-form>`. `events` collects the `x-` events it fires, and `field` finds by name. */
export async function mountForm(content, attributes = '') {
  const host = await fixture(`<x-form ${attributes}>${content}</x-form>`);
  await aTimeout(0);
  const events = [];
  for (const type of ['x-submit', 'x-invalid', 'x-success', 'x-error']) {
    host.addEventListener(type, (event) => events.push(event));
  }
  return {
    host,
    events,
    types: () => events.map(({ type }) => type),
    field: (name) => host.querySelector(`[name="${name}"]`),
    button: host.querySelector('x-button, button'),
  };
}

export const errorOf = (element) =>
  element.shadowRoot.querySelector('[part=error]').textContent.trim();

/** What the form would send, decoded. */
export const sent = ({ form }) => [...new FormData(form)].map((entry) => entry.join('=')).join('&');

/** The element with this part in the shadow root of `host`. */
export const part = (host, name, index = 0) =>
  host.shadowRoot.querySelectorAll(`[part~=${name}]`)[index];

/** In Firefox, Puppeteer knows the space bar only by its character. */
export const press = (key) => sendKeys({ press: key === 'Space' ? ' ' : key });

/** Replaces the text in `control` with real key presses. */
export async function typeInto(control, text) {
  control.focus();
  control.select();
  await (text ? sendKeys({ type: text }) : press('Backspace'));
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export const click = (element) => sendMouse({ type: 'click', position: centreOf(element) });

/** An async validator that the test answers by hand. */
export function manualCheck() {
  const calls = [];
  const check = async (value, _, { signal }) => {
    if (value)
      return new Promise((resolve, reject) => calls.push({ value, signal, resolve, reject }));
  };
  return { calls, check };
}
