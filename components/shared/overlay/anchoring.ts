import { css } from '../../../src/index.js';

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

/** Marks a `.popup` whose text runs the other way from the page's. */
export function noteDirection(panel: HTMLElement): void {
  const { direction } = getComputedStyle(document.documentElement);
  panel.toggleAttribute('data-contrary', getComputedStyle(panel).direction !== direction);
}

/** Firefox and WebKit get `position-area` wrong, though not `anchor()`, against the page's direction. */
const contraryStyles = css`
  @supports ((-moz-appearance: none) or (background: -webkit-named-image(i))) and
    (position-area: block-end) {
    .popup[data-contrary] {
      position-area: none !important;
      position-try-fallbacks:
        flip-block,
        flip-inline,
        flip-block flip-inline,
        --below,
        --below flip-block;
      &[data-side='top'] {
        bottom: anchor(outside);
      }
      &[data-side='bottom'] {
        top: anchor(outside);
      }
      &[data-side='start'] {
        inset-inline-end: anchor(outside);
      }
      &[data-side='end'] {
        inset-inline-start: anchor(outside);
      }
      &[data-edge='top'] {
        top: anchor(inside);
      }
      &[data-edge='bottom'] {
        bottom: anchor(inside);
      }
      &[data-edge='start'] {
        inset-inline-start: anchor(inside);
      }
      &[data-edge='end'] {
        inset-inline-end: anchor(inside);
      }
      /* It gets anchor-center wrong too, along the line. */
      &[data-edge='']:is([data-side='top'], [data-side='bottom']) {
        inset-inline-start: anchor(inside);
        justify-self: normal;
        margin-inline: 0;
      }
      &[data-edge='']:is([data-side='start'], [data-side='end']) {
        inset-block: 0;
        align-self: anchor-center;
      }
    }
    @position-try --below {
      inset: anchor(outside) auto auto 0.5em;
      align-self: normal;
      margin-inline: 0;
    }
  }
`;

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
  /* With fallback positions, WebKit starts the fade again on every frame, and nothing ever shows. */
  @supports (background: -webkit-named-image(i)) {
    .popup {
      transition: none;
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
        --centred-below,
        --centred-below flip-block;
      inset: auto;
      margin: var(--_gap) 0;
    }
    /* Chromium 143 keeps a centred one on screen only if its alignment is spelt out. */
    @position-try --centred-below {
      position-area: block-end span-all;
      justify-self: anchor-center;
      align-self: normal;
    }
    .popup[data-edge='']:is([data-side='top'], [data-side='bottom']) {
      justify-self: anchor-center;
    }
    .popup[data-edge='']:is([data-side='start'], [data-side='end']) {
      align-self: anchor-center;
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
        --centred-below,
        --centred-below flip-block;
      margin: 0 var(--_gap);
    }
  }
  ${contraryStyles}
`;
