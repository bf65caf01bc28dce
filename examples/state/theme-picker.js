import { XElement, autoSave, html, state } from 'tagwright';
import 'tagwright/components/radio-group';
import { styles } from './styles.js';

/** Its choice survives a reload. */
export class ThemePicker extends XElement {
  static styles = styles;
  #settings = state({ theme: 'light' });

  constructor() {
    super();
    this.effect(() => autoSave(this.#settings, 'example:theme'));
    this.effect(() => (this.style.colorScheme = this.#settings.theme));
  }

  render() {
    return html`<div class="card">
      <x-radio-group
        label="Theme"
        orientation="horizontal"
        .value=${this.#settings.theme}
        @change=${({ target }) => (this.#settings.theme = target.value)}
      >
        <x-radio value="light">Light</x-radio>
        <x-radio value="dark">Dark</x-radio>
      </x-radio-group>
      <p class="note">Choose one, and reload the page.</p>
    </div>`;
  }
}

ThemePicker.define('theme-picker');
