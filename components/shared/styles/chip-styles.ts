import { css } from '../../../src/index.js';
import { unseenStyles } from '../announcer.js';
import { boxStyles } from './box-styles.js';

/** What a `ChipField` renders. */
export const chipStyles = [
  boxStyles,
  unseenStyles,
  css`
    #control {
      display: flex;
      align-items: center;
      padding: 0.25em;
      cursor: text;
    }
    #control:focus-within {
      border-color: var(--_tone);
      outline: 1px solid var(--_tone);
      outline-offset: -2px;
      box-shadow: var(--_halo);
    }
    .entries {
      display: flex;
      flex: 1;
      flex-wrap: wrap;
      gap: 0.25em;
      align-items: center;
      min-inline-size: 0;
    }
    [role='list'] {
      display: contents;
    }
    input,
    button {
      min-block-size: 24px;
      margin: 0;
      padding: 0;
      border: 0;
      outline: 0;
      background: none;
      color: inherit;
      font: inherit;
    }
    input {
      flex: 1 1 auto;
      order: 1;
      inline-size: 5em;
      min-inline-size: 24px;
      padding-inline: 0.5em;
      text-overflow: ellipsis;
      cursor: inherit;
    }
    /* It takes a line of its own only once its text needs one. */
    @supports (field-sizing: content) {
      input {
        field-sizing: content;
        inline-size: auto;
      }
    }
    input:has(+ :not([hidden])) {
      padding-inline-start: 0.25em;
    }
    button {
      display: grid;
      flex: none;
      place-items: center;
      min-inline-size: 24px;
      color: var(--_muted);
      cursor: pointer;
    }
    [part~='tag'] {
      --_chip: var(--_accent);
      display: flex;
      align-items: center;
      max-inline-size: 100%;
      min-block-size: calc(24px + 2px);
      padding-inline: 0.6em;
      border: 1px solid transparent;
      border-radius: calc(var(--_radius) * 0.8);
      background: color-mix(in srgb, var(--_chip) 14%, transparent);
      font-size: 0.875em;
      cursor: default;
      transition: border-color var(--_ease);
    }
    [part~='tag']:has(button) {
      padding-inline-end: 0;
    }
    [part~='tag']:focus-within {
      outline: 2px solid var(--_chip);
      outline-offset: -1px;
    }
    [part~='tag'].repeated {
      border: 1px dashed var(--_chip);
      background: color-mix(in srgb, var(--_chip) 28%, transparent);
    }
    [part~='invalid-tag'] {
      --_chip: var(--_danger);
    }
    [part~='invalid-tag'] > svg {
      margin-inline: -0.15em 0.3em;
      color: var(--_danger);
      stroke-width: 1.5;
    }
    :host(:state(disabled)) [part~='tag'] {
      --_chip: var(--_border);
      cursor: inherit;
    }
    bdi {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    [part='remove'] {
      align-self: stretch;
      inline-size: 1.7em;
      padding: 3px;
      border-radius: var(--_radius);
      background-clip: content-box;
      transition: background-color var(--_ease);
    }
    [part='remove']:is(:hover, :focus) {
      background-color: color-mix(in srgb, var(--_chip) 16%, transparent);
      color: var(--_text);
    }
    button svg {
      stroke-width: 1.6;
    }
    @media (forced-colors) {
      #control:focus-within {
        outline: 2px solid Highlight;
      }
    }
  `,
];
