import { html } from '../../element/template.js';
import type { XElement } from '../../element/x-element.js';

type Host = XElement & { label: string; hint: string };

/** The hosts that last rendered without slots. */
const childless = new WeakSet<Node>();
let arrivals: MutationObserver | undefined;

/** Slots are costly and most controls have no children, so theirs are left out until one comes. */
function needsSlots(host: Host): boolean {
  if (host.firstElementChild) return true;
  arrivals ??= new MutationObserver((records) => {
    for (const { target } of records)
      if (childless.delete(target)) (target as Host).requestUpdate();
  });
  if (!childless.has(host)) arrivals.observe(host, { childList: true });
  childless.add(host);
  return false;
}

function isGiven(host: Host, name: 'label' | 'hint'): boolean {
  if (host[name] !== '') return true;
  return Boolean(host.firstElementChild && host.querySelector(`:scope > [slot=${name}]`));
}

function textOrSlot(host: Host, name: 'label' | 'hint'): unknown {
  return needsSlots(host)
    ? html`<slot name=${name} @slotchange=${() => host.requestUpdate()}>${host[name]}</slot>`
    : host[name];
}

function focusHost(this: Host): void {
  this.focus();
}

export function labelView(host: Host): unknown {
  return html`<label
    part="label"
    for="control"
    ?hidden=${!isGiven(host, 'label')}
    @click=${focusHost}
    >${textOrSlot(host, 'label')}</label
  >`;
}

export function messagesView(host: Host, error: string): unknown {
  return html`<div part="hint" ?hidden=${!isGiven(host, 'hint')}>${textOrSlot(host, 'hint')}</div>
    <div part="error" aria-live="polite">${error}</div>`;
}
