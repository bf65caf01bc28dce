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
import { press as pressChord } from '../controls/suite/page.js';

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

/** The attributes of a form whose server gives this answer. */
export const answering = (status, body) =>
  `fetch action="/echo?${new URLSearchParams({ status, body: JSON.stringify(body) })}"`;

export const errorOf = (element) =>
  element.shadowRoot.querySelector('[part=error]').textContent.trim();

/** What the form would send, decoded. */
export const sent = ({ form }) => [...new FormData(form)].map((entry) => entry.join('=')).join('&');

/** The element with this part in the shadow root of `host`. */
export const part = (host, name, index = 0) =>
  host.shadowRoot.querySelectorAll(`[part~=${name}]`)[index];

/** Presses a key, or a chord such as `Control+z`. In Firefox, Puppeteer has no name for the space bar. */
export const press = (key) =>
  /.\+./.test(key) ? pressChord(key) : sendKeys({ press: key === 'Space' ? ' ' : key });

/** Replaces the text in `control` with real key presses. */
export async function typeInto(control, text) {
  control.focus();
  control.select();
  await (text ? sendKeys({ type: text }) : press('Backspace'));
}

/** The text on screen, with plain spaces. */
export const textOf = (control) => part(control, 'control').value.replace(/\s/g, ' ');

/** Puts `text` on the real clipboard. Focus goes elsewhere meanwhile. */
export async function copy(text) {
  const source = Object.assign(document.createElement('textarea'), { value: text });
  document.body.append(source);
  source.focus();
  source.select();
  await press('Control+c');
  source.remove();
}

/** Replaces the text in `control` with a real paste. */
export async function paste(control, text) {
  await copy(text);
  control.focus();
  control.select();
  await press('Control+v');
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
