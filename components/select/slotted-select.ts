import type { ReactiveController, XElement } from '../../src/index.js';
import type { ChoiceList } from '../shared/choice/choice-list.js';
import { NativeSettings, nativeIn } from '../shared/text/native-settings.js';
import { isNativelySelected } from './native-options.js';

/** Makes a whole native `<select>` inside the host its control, and follows what that chooses. */
export class SlottedSelect implements ReactiveController {
  readonly settings: NativeSettings<HTMLSelectElement>;

  readonly #host: XElement;
  readonly #choices: ChoiceList;

  constructor(host: XElement, choices: ChoiceList) {
    this.#host = host;
    this.#choices = choices;
    this.settings = new NativeSettings(host, () => this.read());
    host.addController(this);
  }

  /** Reactive. */
  get element(): HTMLSelectElement | null {
    return this.settings.slotted;
  }

  /** Call when the host's children may have changed. */
  find(): void {
    const select = nativeIn<HTMLSelectElement>(this.#host, 'select');
    if (select === this.element) return;
    this.settings.adopt(select);
    this.#host.requestUpdate('name');
  }

  /** Takes the choice that the user or a script has made in the select. */
  read(): void {
    if (!this.element) return;
    const { items, chosen } = this.#choices;
    const selected = items.filter(({ element }) => isNativelySelected(element));
    if (selected.length !== chosen.length || selected.some((item, at) => item !== chosen[at]))
      this.#choices.choose(selected);
  }

  hostUpdated(): void {
    if (this.element) this.settings.passOn(this.element, ['required', 'disabled', 'autocomplete']);
  }
}
