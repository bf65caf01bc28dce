// The least that a control like ours can cost: the same shadow tree and styles, and no framework.
import { XInput } from 'tagwright/elements';

export { countInvalid, form } from './plain-form.js';

const sheets = [XInput.styles].flat(Infinity).map(({ styleSheet }) => styleSheet);
const template = Object.assign(document.createElement('template'), {
  innerHTML:
    '<label part="label" for="control"></label><input id="control" part="control"><div part="hint" hidden></div><div part="error" aria-live="polite"></div>',
});

class HandWritten extends HTMLElement {
  static formAssociated = true;
  #internals = this.attachInternals();

  get validity() {
    return this.#internals.validity;
  }

  connectedCallback() {
    const root = this.attachShadow({ mode: 'open', delegatesFocus: true });
    root.adoptedStyleSheets = sheets;
    const content = document.importNode(template.content, true);
    const [label, input] = content.children;
    label.textContent = this.getAttribute('label');
    input.name = this.getAttribute('name');
    input.required = true;
    root.append(content);
    this.#internals.setFormValue('');
    this.#internals.setValidity({ valueMissing: true }, 'Fill in this field.', input);
  }
}
customElements.define('hand-written', HandWritten);

export const field = ({ name, label }) =>
  `<hand-written name="${name}" label="${label}" required></hand-written>`;
