import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: grid;
    flex: none;
    outline: none;
  }
  [role='tab'] {
    display: grid;
    position: relative;
    outline: none;
    color: var(--_muted);
    font-size: 0.875em;
    font-weight: 500;
    line-height: 1.4;
    cursor: pointer;
    user-select: none;
    transition: color var(--_ease);
  }
  /* The padding leaves room for the focus ring, which the scrolling row would cut off. */
  .horizontal {
    padding: 4px 4px 7px;
    white-space: nowrap;
  }
  .vertical {
    padding: 4px;
    padding-inline-end: 10px;
    overflow-wrap: anywhere;
  }
  .label {
    display: flex;
    gap: 0.5em;
    align-items: center;
    padding: 0.4em 0.7em;
    border-radius: calc(var(--_radius) * 0.85);
    transition: background var(--_ease);
  }
  /* A border, since forced colours leave those visible. */
  [role='tab']::after {
    position: absolute;
    border: 1px solid var(--_accent);
    border-radius: 1px;
    opacity: 0;
    content: '';
    transition: opacity var(--_ease);
  }
  .horizontal::after {
    inset-block-end: 0;
    inset-inline: 4px;
  }
  .vertical::after {
    inset-block: 4px;
    inset-inline-end: 0;
  }
  [aria-selected='true'],
  [tabindex]:hover {
    color: var(--_text);
  }
  [aria-selected='true']::after {
    opacity: 1;
  }
  [tabindex]:hover .label {
    background: var(--_tint);
  }
  :focus-visible > .label {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
  [aria-disabled] {
    opacity: 0.5;
    cursor: not-allowed;
  }
  @media (forced-colors) {
    [role='tab']::after {
      border-color: Highlight;
    }
    [aria-disabled] {
      color: GrayText;
      opacity: 1;
    }
  }
`;
