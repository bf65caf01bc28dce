import { isEqual } from '../form/paths.js';
import { computed } from '../signals/computed.js';
import { transaction } from '../signals/scheduler.js';
import { bump, signal } from '../signals/signal.js';
import { ControlGroup, isDisabled, holdsValue, wrapperOf, wrappers } from './control-values.js';
import type { FormControl } from './form-control.js';
import { Group } from './group.js';
import { isListed, type Listed } from './native-form.js';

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
    return invalid ? invalid.validationMessage || this.#host['message']('invalid') : '';
  });
  readonly #isDisabled = this.#stable(
    () => this.controls.length > 0 && this.controls.every(isDisabled),
  );
  readonly #value = this.#stable(() =>
    this.controls.length ? this.#group.read(this.#isList) : this.#isList ? [] : '',
  );
  readonly #isList: boolean;
  /** A value that was set before there were controls to take it. */
  #waiting: [value: unknown] | undefined;
  #mutations: MutationObserver | undefined;

  /** With `isList`, a single checkbox is a list too. */
  constructor(host: FormControl<unknown>, isList = false) {
    this.#host = host;
    this.#isList = isList;
    const group = new Group(host, { isDisabled: () => host.disabled });
    host.addController({
      hostConnected: () => {
        group.start();
        (this.#mutations ??= new MutationObserver(() => this.refresh())).observe(host, {
          subtree: true,
          childList: true,
          attributeFilter: ['name', 'disabled', 'required'],
        });
        this.refresh();
      },
      hostDisconnected: () => group.stop(),
      hostUpdate: () => this.refresh(),
    });
    for (const type of ['input', 'change'] as const)
      host['intercept'](type, () => host['edit'](() => this.refresh()));
  }

  get controls(): readonly Listed[] {
    return this.#controls.value;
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
  refresh(): void {
    const host = this.#host;
    const controls = [...(host.querySelectorAll?.<Listed>('*') ?? [])].filter(
      (element) =>
        isListed(element) &&
        element.matches(':defined') &&
        holdsValue(element) &&
        (wrapperOf(element) ?? host) === host,
    );
    transaction(() => {
      if (!isEqual(controls, this.#controls.peek())) {
        for (const control of controls) wrappers.set(control, host);
        this.#controls.value = controls;
        host.requestUpdate('name');
      }
      if (this.#waiting && controls.length) {
        this.#group.write(this.#waiting[0], this.#isList);
        this.#waiting = undefined;
      }
      bump(this.#revision);
    });
  }

  get #group(): ControlGroup {
    return new ControlGroup(this.controls, this.#host.form);
  }

  /** Reading again tells of a change only if there is one. */
  #stable<T>(read: () => T): { readonly value: T } {
    let last: T;
    return computed(() => {
      void this.#revision.value;
      const value = read();
      return isEqual(value, last) ? last : (last = value);
    });
  }
}
