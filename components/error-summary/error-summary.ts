import { GroupController, type FormProblem } from '../../src/form-associated/index.js';
import {
  XElement,
  computed,
  css,
  each,
  html,
  type CSSResultGroup,
  type PropertyDeclarations,
} from '../../src/index.js';
import { noticeStyles } from '../shared/styles/notice-styles.js';
import { theme } from '../shared/styles/theme.js';

const styles = css`
  :host {
    display: contents;
  }
  [part='heading'] {
    font-weight: 600;
  }
  ul {
    margin: 0.35em 0 0;
    padding-inline-start: 1.25em;
  }
  a,
  span {
    /* Unlike an inline block, this has the bullet beside its first line. */
    display: inline-flex;
    max-inline-size: 100%;
    min-block-size: 24px;
    padding-block: 0.2em;
    color: inherit;
    text-underline-offset: 0.2em;
    unicode-bidi: plaintext;
  }
`;

/**
 * @summary Lists the errors that a server wrote, or that refused a submit or a step, as links to their fields.
 * @tag x-error-summary
 * @csspart box - The frame around all of it.
 * @csspart heading - The heading.
 * @csspart link - The link to one field.
 */
export class XErrorSummary extends XElement {
  static override styles: CSSResultGroup = [theme, noticeStyles, styles];
  static override properties: PropertyDeclarations = {
    heading: { default: '' },
  };

  /** In place of the count of problems. */
  declare heading: string;

  readonly #group = new GroupController(this, { isSummary: true });
  readonly #problems = computed(() => this.#group.problems);
  readonly #count = computed(() => this.#problems.value.length);

  /** Focuses the summary, if it has anything to show. */
  override focus(options?: FocusOptions): void {
    this.performUpdate();
    this.renderRoot.querySelector<HTMLElement>('[tabindex]')?.focus(options);
  }

  override render(): unknown {
    const count = this.#count.value;
    if (!count) return '';
    return html`<div part="box" class="notice" role="group" aria-labelledby="heading" tabindex="-1">
      <div id="heading" part="heading" role="alert">
        ${this.heading || this.#group.message('errorSummary', { count })}
      </div>
      <ul>
        ${each(
          this.#problems,
          ({ element }) => element,
          (problem) => link(problem, this),
        )}
      </ul>
    </div>`;
  }
}

function link({ element, label, message, focus }: FormProblem, summary: Element): unknown {
  // The error of the form itself has no field to lead to.
  if (element.contains(summary) && !label) return html`<li><span>${message}</span></li>`;
  const follow = (event: Event): void => {
    event.preventDefault();
    focus();
  };
  return html`<li>
    <a part="link" href="#" @click=${follow}>${label ? `${label}: ${message}` : message}</a>
  </li>`;
}
