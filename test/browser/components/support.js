import { fixture, nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { loadLocale } from 'tagwright/form';
import { focusedElement } from '../../../components/shared/dom.ts';
import { accessibleNodes, settle } from '../controls/suite/page.js';

export { compose, errorOf, press, settle, type } from '../controls/suite/page.js';
export { focusedElement };

/** Shows the markup, and gives its first element once everything in it has rendered. */
export async function mount(markup) {
  const element = await fixture(markup);
  await settle();
  return element;
}

/** The elements with this part in the shadow root of `host`. */
export const parts = (host, name) => [...host.shadowRoot.querySelectorAll(`[part~=${name}]`)];
export const part = (host, name) => parts(host, name)[0];

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** Uses the real mouse on the middle of an element, or on `[x, y]`. */
async function point(type, target) {
  await nextFrame();
  target.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  await sendMouse({ type, position: Array.isArray(target) ? target : centreOf(target) });
  await settle();
}

export const click = (target) => point('click', target);
export const hover = (target) => point('move', target);

/** The nodes with this role in the browser's computed accessibility tree. */
export async function withRole(role) {
  const nodes = await accessibleNodes({ interestingOnly: false });
  return nodes.filter((node) => node.role === role);
}

export const namesOf = async (role) => (await withRole(role)).map(({ name }) => name);

/** The node of the computed accessibility tree that has focus. */
export async function focusedNode() {
  const nodes = await accessibleNodes({ interestingOnly: false });
  return nodes.findLast(({ focused }) => focused);
}

/** The text inside a node of the computed accessibility tree, such as a live region. */
export const textOf = (node) =>
  node.role === 'StaticText' ? node.name : (node.children ?? []).map(textOf).join('');

/** What the live regions on the page now say. */
export async function announcements() {
  const regions = [...(await withRole('status')), ...(await withRole('alert'))];
  return regions.map((region) => textOf(region).trim()).filter(Boolean);
}

/** Collects the events of these types that reach `target`. */
export function record(target, ...types) {
  const events = [];
  for (const type of types) target.addEventListener(type, (event) => events.push(event));
  return events;
}

export const typesOf = (events) => events.map(({ type }) => type);

/** Waits until the tags inside `element` speak a language that has to be loaded. */
export async function setLanguage(element, lang) {
  await loadLocale(lang);
  element.lang = lang;
  await settle();
}
