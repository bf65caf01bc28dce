import { ownMargin, spareFromReset } from '../../src/form-associated/platform/page-reset.js';
import { errorProperty } from '../../src/form-associated/platform/error-attribute.js';
import { GroupController } from '../../src/form-associated/index.js';
import type { Rules } from '../../src/form/index.js';
import { XElement, html, type CSSResultGroup, type PropertyDeclarations } from '../../src/index.js';
import { reflectedFlag, reflectedText } from '../shared/declarations.js';
import { uniqueId } from '../shared/dom.js';
import { groupStyles, groupView } from '../shared/group-view.js';
import { theme } from '../shared/styles/theme.js';

/**
 * @summary A labelled group of controls that share a name prefix, and can have errors as a whole.
 * @tag x-fieldset
 * @slot - The controls.
 * @csspart label - The heading.
 * @csspart hint - The hint.
 * @csspart error - The error of the group as a whole.
 */
export class XFieldset extends XElement {
  static override styles: CSSResultGroup = [theme, groupStyles];
  static override properties: PropertyDeclarations = {
    name: reflectedText,
    disabled: reflectedFlag,
    keyed: reflectedFlag,
    label: { default: '' },
    hint: { default: '' },
    error: errorProperty,
    rules: { default: '' },
    validators: { attribute: false },
  };

  /** Goes before the names inside: with `address`, `city` is sent as `address.city`, and with `order[address]` as `order[address][city]`. */
  declare name: string;
  /** Disables the controls inside, which are then neither validated nor sent. */
  declare disabled: boolean;
  /** Keeps numbers in the names as keys: `qty[1042]` gives `{ 1042: … }`, and not a list. */
  declare keyed: boolean;
  /** The heading, which also names the group. */
  declare label: string;
  /** Help shown below the heading. */
  declare hint: string;
  /** A message from a server or another library. It never blocks a submit, and goes on an edit. */
  declare error: string;
  /** A rule string for the group's value, inside an `<x-form>`. */
  declare rules: string;
  /** Validators for the group's value, inside an `<x-form>`. */
  declare validators: Rules | undefined;

  readonly #id = uniqueId();
  readonly #group = new GroupController(this, {
    name: () => this.name,
    isDisabled: () => this.disabled,
    isKeyed: () => this.keyed,
    rules: () => [this.rules, this.validators ?? []],
    error: () => this.error,
  });

  constructor() {
    super();
    spareFromReset(this, ownMargin);
  }

  override render(): unknown {
    return groupView(this, this.#group, this.#id, html`<slot></slot>`);
  }
}
