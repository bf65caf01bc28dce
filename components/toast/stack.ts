import { focusedElement } from '../shared/dom.js';
import { pageWide } from '../shared/page-wide.js';
import { listenAround, topModal } from '../shared/overlay/top-layer.js';
import type { Card } from './card.js';

/** How many show at once. The others wait their turn. */
const LIMIT = 3;
/** Between two cards, in pixels. */
const GAP = 8;
/** The key that takes focus to the toasts, and back. */
export const SHORTCUT = 'F8';

/** The cards of the open toasts, the oldest first. Copies of the library share the corner. */
const cards = pageWide<Card[]>('toasts', []);
let resizes: ResizeObserver | undefined;
/** Where focus last was outside the toasts. */
let origin: WeakRef<HTMLElement> | undefined;

/** The oldest. Where none of those would ever end, they give way until there is room again. */
function shown(): Card[] {
  const firstToEnd = cards.findIndex(({ countdown }) => !countdown.isEndless);
  const end = Math.max(LIMIT, firstToEnd + 1 || cards.length);
  return cards.slice(end - LIMIT, end);
}

/** All wait while one is in use, so that none moves from under the pointer. */
export function updateTimers(): void {
  const isHeld = document.hidden || shown().some((card) => card.isHovered || card.hasFocus);
  for (const { countdown } of shown()) {
    if (isHeld) countdown.pause();
    else countdown.run();
  }
}

function arrange(): void {
  if (!cards.length) return;
  const modal = topModal();
  const onView = shown();
  for (const card of onView) card.show(modal);
  for (const card of cards) if (!onView.includes(card)) putAway(card);
  let offset = 0;
  for (const { panel } of onView.reverse()) {
    resizes?.observe(panel);
    panel.style.setProperty('--_offset', `${offset}px`);
    offset += panel.offsetHeight + GAP;
  }
  updateTimers();
}

/** A modal dialog fires no event that leaves its shadow root as it opens, but it does take focus. */
function followFocus(): void {
  if (!cards.length) return;
  const focused = focusedElement();
  listenAround(focused, 'focusin', followFocus);
  if (focused && !cards.some((card) => card.hasFocus)) origin = new WeakRef(focused);
  arrange();
}

function leave(card: Card): void {
  origin?.deref()?.focus({ preventScroll: true });
  if (card.hasFocus) focusedElement()?.blur();
}

function putAway(card: Card): void {
  if (card.hasFocus) leave(card);
  resizes?.unobserve(card.panel);
  card.hide();
}

/** Goes through the toasts from the newest, and then back to the page. */
function onKey(event: KeyboardEvent): void {
  if (event.key !== SHORTCUT || event.defaultPrevented || !cards.length) return;
  event.preventDefault();
  const order = shown().reverse();
  const at = order.findIndex((card) => card.hasFocus);
  const next = order[at + 1];
  if (next) next.panel.focus();
  else leave(order[at]!);
}

/** Shows a card, or queues it. For one that is in the stack already, it looks again at its place. */
export function addCard(card: Card): void {
  // A card also loses its size when the dialog that it is in closes or is removed.
  resizes ??= new ResizeObserver(() => requestAnimationFrame(arrange));
  addEventListener('keydown', onKey);
  document.addEventListener('visibilitychange', updateTimers);
  if (!cards.includes(card)) cards.push(card);
  followFocus();
}

export function removeCard(card: Card): void {
  if (!cards.includes(card)) return;
  cards.splice(cards.indexOf(card), 1);
  putAway(card);
  arrange();
}
