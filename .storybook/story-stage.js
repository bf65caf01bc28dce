import { XElement, css, html, nothing, signal } from 'tagwright';

const styles = css`
  :host {
    --card: light-dark(#fff, #1c1d24);
    --line: light-dark(#e2e3eb, #30323d);
    --muted: light-dark(#5d6170, #a3a7b7);
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 25rem));
    gap: 1.5rem;
    /* Not centred vertically, or the form would move whenever an error or a result appears. */
    place-content: start center;
    align-items: start;
    box-sizing: border-box;
    padding: clamp(1rem, 4vw, 2rem);
    background: light-dark(#f4f4f9, #121318);
    color: light-dark(#1c1e26, #ececf1);
    font:
      1rem / 1.45 system-ui,
      sans-serif;
  }
  :host([wide]) {
    grid-template-columns: minmax(0, 60rem);
  }
  .card,
  .outcome {
    padding: clamp(1rem, 5vw, 1.75rem);
    border: 1px solid var(--line);
    border-radius: 1rem;
  }
  .card {
    background: var(--card);
    box-shadow:
      0 1px 2px #0000000a,
      0 12px 32px -12px #14122e29;
  }
  :host([bare]) .card {
    display: contents;
  }
  h1 {
    margin: 0 0 0.25rem;
    font-size: 1.375rem;
    letter-spacing: -0.015em;
  }
  hgroup {
    margin-block-end: 1.4rem;
  }
  p {
    margin: 0;
    color: var(--muted);
    font-size: 0.875rem;
  }
  .outcome {
    --tone: var(--muted);
  }
  .waiting {
    border-color: light-dark(#c9cbd8, #3b3e4b);
    border-style: dashed;
  }
  .accepted {
    --tone: light-dark(#13713f, #6fdc9c);
    background: var(--card);
  }
  .refused {
    --tone: light-dark(#c22535, #ff8f97);
    background: var(--card);
  }
  strong {
    display: flex;
    gap: 0.55em;
    align-items: center;
    margin-block-end: 0.25rem;
    color: var(--tone);
  }
  strong::before {
    inline-size: 0.55em;
    block-size: 0.55em;
    border-radius: 50%;
    background: currentColor;
    content: '';
  }
  pre {
    margin: 1rem 0 0;
    padding: 1rem;
    border-radius: 0.5rem;
    background: light-dark(#f4f4f9, #121318);
    font:
      0.8125rem / 1.6 ui-monospace,
      monospace;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;

const waiting = {
  tone: 'waiting',
  title: 'Nothing submitted yet',
  note: 'Submit the form to see its typed values here.',
};

/** People type real passwords into examples. */
function maskPasswords(values, form) {
  const masked = { ...values };
  for (const { name } of form.querySelectorAll('[type=password]')) {
    if (masked[name]) masked[name] = '•'.repeat(masked[name].length);
  }
  return masked;
}

/** Frames a story, and shows beside it what became of its form's last submit. */
export class StoryStage extends XElement {
  static styles = styles;
  static properties = {
    wide: { type: Boolean },
    bare: { type: Boolean },
    heading: { attribute: false },
    intro: { attribute: false },
  };

  #outcome = signal(waiting);

  constructor() {
    super();
    this.addEventListener('reset', () => (this.#outcome.value = waiting));
    this.addEventListener('x-submit', (event) => this.#onSubmit(event));
    this.addEventListener('x-error', (event) => this.#onError(event));
    this.addEventListener('x-invalid', ({ detail }) =>
      this.#show('refused', 'Not submitted', 'x-invalid fired with these errors.', detail.errors),
    );
    this.addEventListener('x-success', ({ detail: { response, data } }) =>
      this.#show(
        'accepted',
        `Accepted: ${response.status}`,
        'x-success fired with this reply.',
        data,
      ),
    );
  }

  render() {
    const { tone, title, note, data } = this.#outcome.value;
    const hasForm = !this.bare && this.querySelector('x-form') !== null;
    return html`<div class="card">
        ${
          this.heading &&
          html`<hgroup>
            <h1 dir="auto">${this.heading}</h1>
            <p dir="auto">${this.intro}</p>
          </hgroup>`
        }
        <slot @slotchange=${() => this.requestUpdate()}></slot>
      </div>
      <div
        class="outcome ${tone}"
        role="status"
        dir="ltr"
        style=${hasForm ? nothing : 'display: none'}
      >
        <strong>${title}</strong>
        <p>${note}</p>
        ${data && html`<pre>${JSON.stringify(data, null, 2)}</pre>`}
      </div>`;
  }

  #show(tone, title, note, data) {
    this.#outcome.value = { tone, title, note, data };
  }

  #onSubmit(event) {
    const form = event.target;
    const values = maskPasswords(event.detail.values, form);
    if (form.fetch)
      return this.#show('waiting', 'Sending', 'x-submit fired with these values.', values);
    // A native submit would leave Storybook.
    if (form.method !== 'dialog') event.preventDefault();
    this.#show(
      'accepted',
      'Submitted',
      'x-submit fired with these values. This page sends them nowhere.',
      values,
    );
  }

  #onError({ detail: { response, data, errors } }) {
    if (errors) {
      this.#show('refused', `Refused: ${response.status}`, 'x-error fired with this reply.', data);
    } else {
      this.#show('refused', 'Not sent', 'x-error fired, with no errors for the fields.');
    }
  }
}
