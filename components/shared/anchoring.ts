import { css } from '../../src/index.js';

/** The side of its anchor that a popup takes, and the edge that it lines up with. */
export type Placement =
  | 'top'
  | 'top-start'
  | 'top-end'
  | 'bottom'
  | 'bottom-start'
  | 'bottom-end'
  | 'start'
  | 'start-top'
  | 'start-bottom'
  | 'end'
  | 'end-top'
  | 'end-bottom';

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
  const [side = '', edge = ''] = placement.split('-');
  panel.dataset.side = side;
  panel.style.setProperty('position-area', `${sides[side]} ${spans[edge] ?? 'span-all'}`);
}

/** A panel that floats beside its anchor: `<div class="popup" popover="manual">`. */
export const popupStyles = css`
  .popup {
    --_gap: 0.35em;
    max-inline-size: calc(100vw - 1em);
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
    .popup:is([data-side='start'], [data-side='end']) {
      margin: 0 var(--_gap);
    }
  }
`;
