import { css } from '../../src/index.js';

export const styles = css`
  :host {
    display: block;
    color: var(--_text);
    font-size: var(--x-font-size, 1rem);
  }
  /* Not on the host, where a page's reset would remove it. An accordion sets the properties. */
  [part='frame'] {
    margin-block-start: var(--_section-lift, 0);
    border: solid var(--_line);
    border-width: var(--_section-lines, 1px);
    border-radius: var(--_section-radius, calc(var(--_radius) * 1.25));
    background: var(--_section-surface, var(--_surface));
  }
  button {
    display: flex;
    gap: 1em;
    align-items: center;
    inline-size: 100%;
    padding: 0.85em 1em;
    border: 0;
    border-radius: calc(var(--_radius) * 1.25);
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    cursor: pointer;
  }
  button:focus-visible {
    position: relative;
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  button:disabled {
    opacity: 0.5;
    cursor: not-allowed;
  }
  .label {
    flex: 1;
    min-inline-size: 0;
    font-weight: 500;
    line-height: 1.4;
  }
  button:enabled:hover .label {
    text-decoration: underline var(--_border) 1px;
    text-underline-offset: 0.25em;
  }
  [part='icon'] {
    display: flex;
    color: var(--_muted);
    transition: rotate var(--_ease);
  }
  svg {
    stroke-width: 1.75;
  }
  [aria-expanded='true'] [part='icon'] {
    rotate: 180deg;
  }
  #panel {
    display: grid;
    grid-template-rows: 1fr;
    grid-template-columns: minmax(0, 1fr);
    overflow-y: clip;
  }
  #panel[hidden='until-found'] {
    /* What is not displayed cannot be found. */
    display: grid !important;
    grid-template-rows: 0fr;
    content-visibility: hidden;
  }
  .fold {
    min-block-size: 0;
  }
  [part='content'] {
    --_section-lines: initial;
    --_section-radius: initial;
    --_section-surface: initial;
    --_section-lift: initial;

    padding: 0.25em 1em 1em;
    line-height: 1.5;
  }
  @media (prefers-reduced-motion: no-preference) {
    #panel {
      transition: grid-template-rows 200ms ease-out;
    }
    /* Only in closing, since what opens has to be able to take focus at once. */
    #panel[hidden] {
      transition:
        grid-template-rows 200ms ease-out,
        content-visibility 200ms allow-discrete;
    }
  }
  @media (forced-colors) {
    button:disabled {
      color: GrayText;
      opacity: 1;
    }
  }
  /* As it comes from a server, with no script to open it. */
  @media (scripting: none) {
    #panel[hidden='until-found'] {
      grid-template-rows: 1fr;
      content-visibility: visible;
    }
  }
`;
