import { css } from '../../src/index.js';

export const placements = [
  'top',
  'top-start',
  'top-end',
  'bottom',
  'bottom-start',
  'bottom-end',
  'start',
  'start-top',
  'start-bottom',
  'end',
  'end-top',
  'end-bottom',
] as const;

/** The side of its anchor that a popup takes, and the edge that it lines up with. */
export type Placement = (typeof placements)[number];

const sides: Record<string, string> = {
  top: 'self-block-start',
  bottom: 'self-block-end',
  start: 'self-inline-start',
  end: 'self-inline-end',
};

/** To line up with one edge is to reach towards the other. */
const spans: Record<string, string> = {
  top: 'span-self-block-end',
  bottom: 'span-self-block-start',
  start: 'span-self-inline-end',
  end: 'span-self-inline-start',
};

/** Says where a `.popup` goes. The browser keeps it there, and flips it where there is no room. */
export function place(panel: HTMLElement, placement: Placement): void {
  const [side = '', edge = ''] = placements.includes(placement) ? placement.split('-') : ['bottom'];
  Object.assign(panel.dataset, { side, edge });
  panel.style.setProperty('position-area', `${sides[side]} ${spans[edge] ?? 'span-all'}`);
}

/** Makes a `.popup` that fits neither above nor below its anchor scroll on the roomier side. */
export function limitHeight(panel: HTMLElement, anchor: Element | null): void {
  const isStacked = panel.dataset.side === 'top' || panel.dataset.side === 'bottom';
  const box = isStacked ? anchor?.getBoundingClientRect() : undefined;
  const room = box ? Math.max(box.top, innerHeight - box.bottom) : innerHeight;
  panel.style.setProperty('--_room', `${room}px`);
}

/** A panel that floats beside its anchor: `<div class="popup" popover="manual">`. */
export const popupStyles = css`
  .popup {
    --_gap: 0.35em;
    /* Its own width, or else it would wrap into a sliver of room instead of flipping. */
    inline-size: max-content;
    max-inline-size: calc(100vw - 1em);
    max-block-size: calc(clamp(8em, var(--_room), 100dvh) - 1em);
    padding: 0.25em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow: var(--_shadow);
    color: var(--_text);
    overscroll-behavior: contain;
    scrollbar-width: thin;
    transition: opacity var(--_ease);
  }
  @starting-style {
    .popup:popover-open {
      opacity: 0;
    }
  }
  /* Without anchors it keeps a popover's default place, in the middle of the window. */
  @supports (position-area: block-end) {
    .popup {
      position-anchor: auto;
      position-area: self-block-end span-self-inline-end;
      position-try-fallbacks:
        flip-block,
        flip-inline,
        flip-block flip-inline,
        block-end span-all,
        block-start span-all;
      inset: auto;
      margin: var(--_gap) 0;
    }
    /* A centred one slides along to stay on screen, and should stop short of the edge. */
    .popup[data-edge=''] {
      margin-inline: 0.5em;
    }
    .popup:is([data-side='start'], [data-side='end']) {
      position-try-fallbacks:
        flip-inline,
        flip-block,
        flip-block flip-inline,
        block-end span-all,
        block-start span-all;
      margin: 0 var(--_gap);
    }
  }
`;
