import { css, html, nothing } from '../../src/index.js';

export const groupStyles = css`
  :host {
    display: block;
    margin-block-end: var(--x-field-gap, 1em);
  }
  :host([label]:not(:first-child)) {
    margin-block-start: calc(var(--x-field-gap, 1em) * 1.5);
  }
  [part='label'] {
    margin-block-end: 0.6em;
    font-weight: 600;
  }
  [part='hint'] {
    margin-block: -0.4em 0.9em;
    color: var(--_muted);
    font-size: 0.8125em;
  }
  [part='error']:not(:empty) {
    margin-block-end: 0.9em;
    padding-inline-start: 0.6em;
    border-inline-start: 2px solid;
    color: var(--_danger);
    font-size: 0.8125em;
    unicode-bidi: plaintext;
  }
  [aria-disabled='true'] > [part='label'] {
    color: var(--_muted);
  }
`;

interface GroupText {
  label: string;
  hint: string;
}

/** A labelled group, with its error above the content where it is seen first. `id` starts its ids. */
export function groupView(
  { label, hint }: GroupText,
  { error, isDisabled }: { error: string; isDisabled: boolean },
  id: string,
  content: unknown,
): unknown {
  return html`<div
    role="group"
    aria-labelledby=${label ? `${id}-label` : nothing}
    aria-describedby="${id}-hint ${id}-error"
    aria-disabled=${isDisabled}
  >
    <div id="${id}-label" part="label" ?hidden=${!label}>${label}</div>
    <div id="${id}-hint" part="hint" ?hidden=${!hint}>${hint}</div>
    <div id="${id}-error" part="error" aria-live="polite">${error}</div>
    ${content}
  </div>`;
}
