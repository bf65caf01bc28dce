import { DORMANT } from '../../element/dormant.js';

let isHolding = false;

/**
 * Keeps the outermost dormant tags at their height until the next frame. A tag is empty from losing
 * its stand-in until it renders, and a layout in between would scroll the shorter page to its top.
 */
export function holdRoom(): void {
  // An imitated DOM has no layout, and no animations.
  if (isHolding || !document.getAnimations) return;
  isHolding = true;
  queueMicrotask(() => (isHolding = false));
  const outermost = [...document.querySelectorAll<HTMLElement>(`[${DORMANT}]:not([${DORMANT}] *)`)];
  const heights = outermost.map(({ offsetHeight }) => `${offsetHeight}px`);
  // An animation leaves the `style` attribute to React.
  const holds = outermost.map((element, at) =>
    element.animate({ minHeight: heights[at]!, boxSizing: 'border-box' }, { fill: 'forwards' }),
  );
  requestAnimationFrame(() => holds.forEach((hold) => hold.cancel()));
}
