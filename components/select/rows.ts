// A native option cannot be slotted into the list: WebKit draws none outside a `<select>`, and no
// style of ours reaches one inside an `<optgroup>`. So the list draws a row in its place.
import { html, nothing } from '../../src/index.js';
import { XOptgroup } from '../optgroup/optgroup.js';
import type { Choice } from '../shared/choice/choice.js';
import { isOfClass } from '../shared/dom.js';
import { icon } from '../shared/draw-icon.js';
import * as icons from '../shared/icons.js';

const NATIVE = 'option, optgroup';

type Indexes = Map<Element, number>;

/** The element that shows an item in the list: its row, or else the item itself. */
export function viewOf(choice: Choice): HTMLElement {
  const { host, items } = choice.list.peek() ?? {};
  const row = host?.shadowRoot?.querySelector<HTMLElement>(
    `[data-index="${items!.indexOf(choice)}"]`,
  );
  return row ?? choice.element;
}

function renderRow({ label, isChosen, isActive, isDisabled }: Choice, index: number): unknown {
  return html`<div
    role="option"
    part="option${isActive.value ? ' active-option' : ''}${isChosen.value ? ' selected-option' : ''}"
    data-index=${index}
    aria-selected=${isChosen.value}
    aria-disabled=${isDisabled.value || nothing}
  >
    <span>${label}</span>${icon(icons.tick)}
  </div>`;
}

function renderRows(elements: Element[], items: readonly Choice[], indexes: Indexes): unknown[] {
  return elements.map((element) => {
    const index = indexes.get(element);
    if (element.hasAttribute('hidden')) return nothing;
    if (index !== undefined) return renderRow(items[index]!, index);
    if (element.localName === 'hr') return html`<hr aria-hidden="true" />`;
    const rows = renderRows([...element.children], items, indexes);
    if (element.localName !== 'optgroup' && !isOfClass(element, XOptgroup)) return rows;
    const label = element.getAttribute('label');
    return html`<div role="group" aria-label=${label ?? nothing}>
      <div part="group-label" aria-hidden="true">${label}</div>
      ${rows}
    </div>`;
  });
}

/**
 * The content of the list, with rows for any natives among `items`. The other children keep their
 * own markup if they stand together, since one slot can then show them in the right place.
 */
export function renderList(host: Element, items: readonly Choice[]): unknown {
  const hasNatives = items.length && host.querySelector(NATIVE);
  const children = hasNatives ? [...host.children].filter(({ slot }) => !slot) : [];
  const isOther = (child: Element): boolean => !child.matches(NATIVE);
  const start = Math.max(0, children.findIndex(isOther));
  const end = children.findLastIndex(isOther) + 1;
  const canSlot = children
    .slice(start, end)
    .every((child) => isOther(child) && !child.querySelector(NATIVE));

  const indexes: Indexes = new Map(hasNatives ? items.map(({ element }, at) => [element, at]) : []);
  const before = renderRows(canSlot ? children.slice(0, start) : children, items, indexes);
  const after = renderRows(canSlot ? children.slice(end) : [], items, indexes);
  return html`${before}<slot ?hidden=${!canSlot}></slot>${after}`;
}
