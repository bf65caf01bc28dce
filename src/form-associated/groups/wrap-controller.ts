import { isEqual } from '../../form/paths.js';
import { transaction } from '../../signals/scheduler.js';
import { bump, signal } from '../../signals/signal.js';
import {
  holdsValue,
  isDisabled,
  readValue,
  withoutFallbacks,
  wrapperOf,
  writeValue,
} from '../control/control-values.js';
import type { FormControl } from '../control/form-control.js';
import { stableComputed } from '../control/stable-computed.js';
import { setAttribute } from '../platform/dom.js';
import { intercept } from '../platform/events.js';
import { isListed, type Listed } from '../platform/native-form.js';
import { awaitDefinition, watchProperties } from '../platform/unannounced.js';
import { addRoles, rolesOf } from '../roles.js';
import { Group } from './group.js';

/**
 * Lets a `FormControl` speak for the controls inside it, whoever made them: together they are one
 * field. All reads are reactive.
 */
export class WrapController {
  readonly #host: FormControl<unknown>;
  readonly #controls = signal<readonly Listed[]>([]);
  /** Changes when a control that is no signal may have. */
  readonly #revision = signal(0);
  readonly #error = this.#stable(() => {
    const invalid = this.controls.find((control) => control.matches(':invalid'));
    return invalid ? invalid.validationMessage || rolesOf(this.#host).control!.say('invalid') : '';
  });
  readonly #isDisabled = this.#stable(
    () => this.controls.length > 0 && this.controls.every(isDisabled),
  );
  readonly #value = this.#stable(() =>
    this.controls.length ? readValue(this.controls, this.#isList) : this.#isList ? [] : '',
  );
  readonly #isList: boolean;
  /** A value that was set before there were controls to take it. */
  #waiting: [value: unknown] | undefined;
  /** The host's `form` attribute, as it was last passed on. */
  #formId: string | null = null;
  #mutations: MutationObserver | undefined;

  /** With `isList`, a single checkbox is a list too. */
  constructor(host: FormControl<unknown>, isList = false) {
    this.#host = host;
    this.#isList = isList;
    const group = new Group(host, { isDisabled: () => host.disabled });
    host.addController({
      hostConnected: () => {
        // The browser would upgrade them only after their host has told the form its value.
        customElements.upgrade(host);
        group.start();
        (this.#mutations ??= new MutationObserver(this.refresh)).observe(host, {
          subtree: true,
          childList: true,
          attributeFilter: [
            'name',
            'form',
            'disabled',
            'required',
            'min',
            'max',
            'step',
            'pattern',
          ],
        });
        this.refresh();
      },
      hostDisconnected: () => group.stop(),
      hostUpdate: this.refresh,
    });
    for (const type of ['input', 'change'])
      intercept(host, type, () => rolesOf(host).control!.edit(this.refresh));
  }

  get controls(): readonly Listed[] {
    return withoutFallbacks(this.#controls.value);
  }

  get name(): string {
    void this.#revision.value;
    return this.controls[0]?.getAttribute('name') ?? '';
  }

  /** Typed, as `<x-form>` would read the controls. */
  get value(): unknown {
    return this.#value.value;
  }

  set value(value: unknown) {
    this.#waiting = [value];
    this.refresh();
  }

  /** What the controls themselves find wrong, or `''`. */
  get error(): string {
    return this.#error.value;
  }

  get isDisabled(): boolean {
    return this.#isDisabled.value;
  }

  /** Reads the controls again. */
  readonly refresh = (): void => {
    const host = this.#host;
    const controls = [...host.querySelectorAll<Listed>('*')].filter((element) => {
      awaitDefinition(element, this.refresh);
      return (
        isListed(element) &&
        element.matches(':defined') &&
        holdsValue(element) &&
        (wrapperOf(element) ?? host) === host
      );
    });
    const formId = host.getAttribute('form');
    for (const control of controls) {
      if ((control.getAttribute('form') ?? this.#formId) === this.#formId)
        setAttribute(control, 'form', formId);
    }
    this.#formId = formId;
    transaction(() => {
      if (!isEqual(controls, this.#controls.peek())) {
        for (const control of controls) {
          addRoles(control, { wrapper: host });
          if (!rolesOf(control).control) watchProperties(control, this.refresh);
        }
        this.#controls.value = controls;
        host.requestUpdate('name');
      }
      if (this.#waiting && controls.length) {
        const [value] = this.#waiting;
        this.#waiting = undefined;
        writeValue(controls, value, this.#isList);
      }
      bump(this.#revision);
    });
  };

  /** Reading again tells of a change only if there is one. */
  #stable<T>(read: () => T): { readonly value: T } {
    return stableComputed(() => {
      void this.#revision.value;
      return read();
    });
  }
}
