import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
  }
  a {
    display: flex;
    gap: 0.6em;
    align-items: center;
    min-block-size: max(24px, 2.3em);
    padding: 0.35em 0.7em;
    border-radius: calc(var(--_radius) * 0.8);
    color: var(--_text);
    font-size: 0.875em;
    text-decoration: none;
    cursor: pointer;
    user-select: none;
    outline: none;
    scroll-margin: 0.3em;
  }
  a:is(:focus, [aria-expanded='true']) {
    background: var(--_tint);
  }
  a:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  [part='label'] {
    flex: auto;
    min-inline-size: 0;
  }
  slot[name='icon'],
  [part='shortcut'],
  [part='arrow'] {
    color: var(--_muted);
  }
  ::slotted([slot='icon']) {
    flex: none;
    inline-size: 1em;
    block-size: 1em;
    font-size: 1.15em;
  }
  [part='shortcut'] {
    margin-inline-start: 1.5em;
    font-size: 0.875em;
    white-space: nowrap;
  }
  ::slotted([slot='shortcut']) {
    font: inherit;
  }
  [part='mark'],
  [part='arrow'] {
    display: flex;
    font-size: 1.15em;
  }
  [part='mark'] {
    color: var(--_ink);
  }
  [aria-checked='false'] [part='mark'] {
    visibility: hidden;
  }
  [role='menuitemradio'] [part='mark'] svg {
    stroke-width: 6.5;
  }
  [part='arrow'] svg {
    margin-inline-end: -0.2em;
    stroke-width: 1.6;
  }
  [part='arrow']:dir(rtl) {
    scale: -1 1;
  }
  :host([variant='danger']) :is(a, slot[name='icon']) {
    color: var(--_danger);
  }
  :host([variant='danger']) a:focus {
    background: color-mix(in srgb, var(--_danger) 9%, var(--_surface));
  }
  a[aria-disabled='true'] {
    cursor: not-allowed;
  }
  a[aria-disabled='true'] > *,
  [aria-disabled='true'] ::slotted([slot='icon']) {
    opacity: 0.5;
  }
  @media (forced-colors: active) {
    a:is(:focus, [aria-expanded='true']) {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    a:not(:focus) {
      outline-width: 1px;
    }
    a[aria-disabled='true'] > * {
      color: GrayText;
      opacity: 1;
    }
  }
`;
