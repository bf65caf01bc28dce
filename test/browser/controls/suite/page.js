import { executeServerCommand, sendKeys, sendMouse } from '@web/test-runner-commands';

/** Lets pending updates and zero-delay timers run. */
export const settle = () => new Promise((resolve) => setTimeout(resolve));

/** Fails unless `action` sends the page a real event of this type. */
async function delivering(type, action) {
  let isDelivered = false;
  const listener = (event) => (isDelivered ||= event.isTrusted);
  addEventListener(type, listener, true);
  await action();
  removeEventListener(type, listener, true);
  if (!isDelivered) throw new Error(`No ${type} reached the page.`);
  await settle();
}

export async function press(...keys) {
  for (const key of keys) {
    const [name, modifier] = key.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await delivering('keydown', () => sendKeys({ press: name }));
    if (modifier) await sendKeys({ up: modifier });
  }
}

export const type = (text) => delivering('keydown', () => sendKeys({ type: text }));

/** Types each step through an input method, and ends the composition with Enter. */
export const compose = (...steps) =>
  delivering('keydown', () => executeServerCommand('compose', steps));

/** Clicks near the start of the element, where a checkbox has its box. */
export async function click(element) {
  await settle();
  element.scrollIntoView({ block: 'nearest' });
  const { left, top, height } = element.getBoundingClientRect();
  const position = [left + 6, top + height / 2].map(Math.round);
  await delivering('pointerdown', () => sendMouse({ type: 'click', position }));
}

/** The nodes of the browser's computed accessibility tree. */
export async function accessibleNodes(options = {}) {
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  await settle();
  return flatten(await executeServerCommand('accessibility-tree', options));
}

export function flagsOf({ validity }) {
  return Object.keys(ValidityState.prototype).filter((flag) => validity[flag]);
}

/** What `action` returns, or the name of the error that it throws. */
export function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** The `data-id` of the element, or of the control that it is a part of. */
export function idOf(element) {
  if (element instanceof HTMLFormElement) return 'form';
  return element?.closest?.('[data-id]')?.dataset.id ?? null;
}

export const errorOf = (control) => control.shadowRoot.querySelector('[part=error]').textContent;
