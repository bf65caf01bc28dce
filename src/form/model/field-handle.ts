import type { FieldNode } from './field-node.js';
import type { FormModel } from './form-model.js';
import { isEqual } from '../paths.js';
import type { Field } from '../types.js';

/** Looks its path up on each read, so it shows whichever row is there now. */
export class FieldHandle implements Field {
  readonly #form: FormModel;

  constructor(
    form: FormModel,
    readonly path: string,
  ) {
    this.#form = form;
  }

  /** Keeps Vue from wrapping it in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'Field';
  }

  get value(): unknown {
    return this.#node?.snapshot();
  }

  set value(value: unknown) {
    this.#form.setValue(this.path, value);
  }

  get error(): string | undefined {
    return this.parseError ?? this.errors[0];
  }

  get errors(): string[] {
    return this.#form.errorsOf(this.path);
  }

  get parseError(): string | undefined {
    return this.#node?.parseError;
  }

  get touched(): boolean {
    return this.#node?.touched.value ?? false;
  }

  get isDirty(): boolean {
    return !isEqual(this.value, this.#node?.initial);
  }

  get isValid(): boolean {
    return (
      !this.isValidating &&
      !this.#some((node) => node.errors.length > 0 || node.parseError !== undefined)
    );
  }

  get isValidating(): boolean {
    // A schema's answer can be about any field.
    return this.#form.root.isPending || this.#some((node) => node.isPending);
  }

  get #node(): FieldNode | undefined {
    return this.#form.find(this.path);
  }

  #some(test: (node: FieldNode) => boolean): boolean {
    let isFound = false;
    this.#node?.walk((node) => (isFound ||= test(node)));
    return isFound;
  }
}
