import { nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { isWithin } from '../../../components/shared/dom.ts';
import { centreOf, focusedElement, mount, settle } from './support.js';

/** Shows the markup, in a shadow root if given its mode, and gives its elements by their ids. */
export async function mountAll(markup, mode) {
  const page = await mount(`<div>${mode ? '' : markup}</div>`);
  const root = mode ? page.attachShadow({ mode }) : page;
  if (mode) root.innerHTML = markup;
  await settle();
  const named = [...root.querySelectorAll('[id]')].map((element) => [element.id, element]);
  return { page, root, ...Object.fromEntries(named) };
}

export const hasFocus = (element) => isWithin(focusedElement(), element);

export const boxOf = (element) => element.getBoundingClientRect();

export function isOnScreen(element) {
  const { left, top, right, bottom, width } = boxOf(element);
  return width > 0 && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
}

export async function frames(count = 4) {
  for (let frame = 0; frame < count; frame++) await nextFrame();
}

export async function drag(from, to) {
  for (const [point, type] of [
    [from, 'down'],
    [to, 'up'],
  ]) {
    await sendMouse({ type: 'move', position: Array.isArray(point) ? point : centreOf(point) });
    await sendMouse({ type });
  }
  await settle();
}

/** The messages of the errors that `action` has reported. */
export async function reportedBy(action) {
  const messages = [];
  const original = window.reportError;
  window.reportError = ({ message }) => messages.push(message);
  try {
    await action();
    await settle();
  } finally {
    window.reportError = original;
  }
  return messages;
}
