import { html, nothing } from 'tagwright';
import { FormControl } from 'tagwright/form-associated';

const stars = [1, 2, 3, 4, 5];
const steps = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** `FormControl` brings the label, errors, rules, reset and restore. This adds only the stars. */
export class StarRating extends FormControl {
  #rate(count) {
    if (!this.isDisabled && stars.includes(count) && count !== Number(this.value))
      this.commit(String(count));
  }

  #onKey(event) {
    if (event.key in steps) event.preventDefault();
    this.#rate(Number(event.key) || Number(this.value) + steps[event.key]);
  }

  renderControl() {
    const star = (count) =>
      html`<span @click=${() => this.#rate(count)}>${count <= this.value ? '★' : '☆'}</span>`;
    return html`<span
      id="control"
      part="control"
      role="slider"
      aria-valuemax="5"
      aria-valuenow=${this.value || 0}
      aria-disabled=${this.isDisabled}
      tabindex=${this.isDisabled ? nothing : 0}
      @keydown=${this.#onKey}
      >${stars.map(star)}</span
    >`;
  }
}

StarRating.define('star-rating');
