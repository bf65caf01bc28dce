import { css, html, signal } from '../../src/index.js';

/** Text with the class `unseen` is read aloud and not drawn. */
export const unseenStyles = css`
  .unseen {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/** A live region. Render it from the start, since one that arrives with its text is not read. */
export class Announcer {
  readonly #text = signal('');

  say(text: string): void {
    // Only a change is read, so a repeated message needs a difference.
    this.#text.value = text === this.#text.peek() ? `${text}\u00a0` : text;
  }

  /** Needs `unseenStyles`. */
  render(): unknown {
    return html`<div class="unseen" role="status">${this.#text}</div>`;
  }
}
