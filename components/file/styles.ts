import { css } from '../../src/index.js';

export const styles = css`
  :host {
    position: relative;
  }
  [part='zone'] {
    position: relative;
    display: grid;
    gap: 0.5em;
    place-items: center;
    padding: 1.25em 1em;
    border: 1px dashed var(--_border);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
    text-align: center;
    transition:
      background var(--_ease),
      border-color var(--_ease);
  }
  [part='zone'] > svg {
    box-sizing: content-box;
    padding: 0.5em;
    border-radius: 50%;
    background: var(--_wash);
    color: var(--_ink);
    font-size: 1.125em;
    stroke-width: 1.4;
  }
  [name='prompt'] {
    display: block;
    font-size: 0.875em;
  }
  #control {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    opacity: 0;
  }
  #control,
  ::file-selector-button {
    cursor: pointer;
  }
  [part='zone']:hover {
    background: color-mix(in srgb, var(--_text) 3%, var(--_surface));
  }
  [part='zone']:has(:focus-visible),
  button:focus-visible {
    outline: 2px solid var(--_tone);
    outline-offset: 2px;
  }
  :host(:state(dragging)) [part='zone'] {
    border: 1px solid var(--_tone);
    background: var(--_wash);
    box-shadow: var(--_halo);
  }
  :host(:state(disabled)) [part='zone'] {
    --_tone: var(--_muted);
    border-color: var(--_faint);
    background: var(--_tint);
    color: var(--_muted);
    cursor: not-allowed;
  }
  :host(:state(disabled)) [part='zone'] > svg {
    background: var(--_line);
    color: inherit;
  }
  #control:disabled {
    pointer-events: none;
  }
  [part='notice'] {
    margin-block-start: 0.6em;
    color: var(--_text);
    font-size: 0.8125em;
    overflow-wrap: anywhere;
  }

  ul {
    display: grid;
    gap: 0.375em;
    margin: 0.5em 0 0;
    padding: 0;
  }
  li {
    display: flex;
    gap: 0.75em;
    align-items: center;
    padding: 0.5em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    color: var(--_text);
  }
  [part~='invalid-file'] {
    border-color: color-mix(in srgb, var(--_danger) 55%, var(--_surface));
  }
  [part='preview'],
  button {
    display: grid;
    flex: none;
    place-items: center;
    border-radius: calc(var(--_radius) * 0.7);
    color: var(--_muted);
  }
  [part='preview'] {
    inline-size: 2.5em;
    block-size: 2.5em;
    overflow: hidden;
    background: var(--_tint);
  }
  [part='preview'] svg {
    font-size: 1.25em;
    stroke-width: 1.2;
  }
  img {
    inline-size: inherit;
    block-size: inherit;
    object-fit: cover;
  }
  .text {
    display: grid;
    flex: 1;
    justify-items: start;
    overflow-wrap: anywhere;
  }
  [part='name'] {
    font-size: 0.875em;
    font-weight: 500;
  }
  [part='size'],
  [part='problem'] {
    color: var(--_muted);
    font-size: 0.8125em;
  }
  [part='problem'] {
    color: var(--_danger);
  }
  button {
    inline-size: 2em;
    block-size: 2em;
    padding: 0;
    border: 0;
    background: none;
    font: inherit;
    cursor: pointer;
    transition: background var(--_ease);
  }
  button svg {
    stroke-width: 1.6;
  }
  button:enabled:hover {
    background: var(--_tint);
    color: var(--_text);
  }
  button:disabled {
    opacity: 0.4;
    cursor: default;
  }
  @media (forced-colors) {
    :host(:state(dragging)) [part='zone'] {
      outline: 2px solid Highlight;
    }
    :host(:state(disabled)) [part='zone'] {
      color: GrayText;
    }
  }
`;
