import { Observer } from '../signals/observer.js';
import { bump, signal } from '../signals/signal.js';
import { ANY, blueprintsBelow, type Blueprint } from './blueprint.js';
import type { FormIndex } from './form-index.js';
import { message } from './messages.js';
import { toNumber } from './numbers.js';
import { isContainer, isEqual, isIndex, setOwn, valueAt } from './paths.js';
import { Validation } from './validation.js';
import { isEmpty, type FieldType, type Validator } from './validator.js';
import { ABSENT, ValueNode } from './value-node.js';

/** Errors given from outside. Those that answer a submit do not stand in the way of the next. */
export interface GivenErrors {
  messages: readonly string[];
  answersSubmit: boolean;
}

/** The furthest that one path may reach past the end of a list, since the gap gets rows too. */
const MAX_GAP = 10_000;

let nextId = 0;

/** A place in a form's values, with its rules and its state. */
export class FieldNode extends ValueNode<FieldNode> {
  readonly id = nextId++;
  readonly touched = signal(false);
  readonly given = signal<GivenErrors | undefined>();
  /** The validations of the controls that show this field. */
  readonly attached = signal<readonly Validation[]>([]);
  /** Set while the field's controls are disabled: it is then neither validated nor submitted. */
  readonly muted = signal(false);

  readonly #index: FormIndex;
  readonly #validators = signal<readonly Validator[]>([]);
  readonly #validation = new Validation(this);
  /** Changes when the initial value or the type does. */
  readonly #revision = signal(0);
  readonly #publisher = new Observer(() => this.#publish(), true);
  #blueprints: readonly Blueprint[] = [];
  #type: FieldType | undefined;

  constructor(index: FormIndex, parent?: FieldNode, key = '') {
    super(parent, key);
    this.#index = index;
    this.#publisher.invalidate();
    this.#readBlueprints();
  }

  get type(): FieldType | undefined {
    void this.#revision.value;
    return this.#type;
  }

  get locale(): string | undefined {
    return this.#index.locale.value;
  }

  get values(): object {
    return this.parent ? this.parent.values : (this.value as object);
  }

  get validators(): readonly Validator[] {
    return this.isMuted || this.parseError ? [] : this.#validators.value;
  }

  get isMuted(): boolean {
    return this.muted.value || (this.parent?.isMuted ?? false);
  }

  /** Whether a submit leaves it out: it is muted, or all that it holds is. */
  get isLeftOut(): boolean {
    if (this.muted.value) return true;
    const present = this.children.filter((child) => child.isPresent);
    return present.length > 0 && present.every((child) => child.isLeftOut);
  }

  /** Text that is not of the field's type stays as it is, which is all that marks it. */
  get parseError(): string | undefined {
    if (this.type === 'number' && typeof this.value === 'string' && !this.isMuted)
      return message('number');
  }

  /** Whether a control shows this field or one below it. */
  get hasControls(): boolean {
    return this.attached.peek().length > 0 || this.children.some((child) => child.hasControls);
  }

  /** Whether this is something a person fills in, as against a group of such things. */
  get isEntry(): boolean {
    if (!this.parent) return false;
    return (
      !isContainer(this.value) ||
      this.#validators.peek().length > 0 ||
      this.attached.peek().length > 0
    );
  }

  /** The errors that the form knows of and the field's controls do not. */
  get formErrors(): string[] {
    if (this.isMuted) return [];
    return [
      ...(this.given.value?.messages ?? []),
      ...this.#validation.issues.map((issue) => issue.message),
    ];
  }

  get errors(): string[] {
    const attached = this.attached.value.flatMap(({ issues }) =>
      issues.map((issue) => issue.message),
    );
    return attached.length ? [...new Set([...attached, ...this.formErrors])] : this.formErrors;
  }

  get isPending(): boolean {
    return this.#validation.isPending || this.attached.value.some(({ isPending }) => isPending);
  }

  /** The initial value of this place, whichever row is in it now. */
  get initial(): unknown {
    void this.#revision.value;
    return this.parent ? valueAt(this.parent.initial, [this.key]) : this.#index.initial;
  }

  /** Whether this node differs from the initial values in itself, apart from those below it. */
  get differs(): boolean {
    const { value, initial } = this;
    if (!isContainer(value) || !isContainer(initial)) return !isEqual(value, initial);
    if (Array.isArray(value) !== Array.isArray(initial)) return true;
    return Array.isArray(initial) && initial.length !== this.rows.length;
  }

  /** The node at `keys`, made if need be. An index makes a list of what is not yet an object. */
  reach(keys: readonly string[]): FieldNode {
    return keys.reduce((node: FieldNode, key) => node.#reachChild(key), this);
  }

  /** Takes up a change of the rules at `keys`, where `*` is every child. */
  readBlueprintsAlong([key, ...rest]: readonly string[]): void {
    this.#readBlueprints();
    if (key === undefined) return;
    for (const child of key === ANY ? this.children : [this.child(key)])
      child?.readBlueprintsAlong(rest);
  }

  /** Runs the checks that broke down again. */
  retry(): void {
    for (const validation of this.#validations) validation.retry();
  }

  settle(): Promise<unknown> {
    return Promise.all(this.#validations.map((validation) => validation.settle()));
  }

  /** Forgets all but the value. A running check is cancelled, and starts anew if still needed. */
  clear(): void {
    this.touched.value = false;
    this.given.value = undefined;
    if (this.#validation.isPending) this.#validation.schedule();
  }

  /** Takes the type and the rules that the definition gives this path. */
  #readBlueprints(): void {
    const { parent } = this;
    this.#blueprints = parent
      ? blueprintsBelow(parent.#blueprints, this.key)
      : [this.#index.blueprint];
    const type = this.#blueprints.find((blueprint) => blueprint.type)?.type;
    if (type !== this.#type) this.initialChanged();
    this.#type = type;

    const validators = this.#blueprints.flatMap((blueprint) => blueprint.validators);
    if (!isEqual(validators, this.#validators.peek())) {
      this.#validators.value = validators;
      this.#validation.schedule();
    }
    // A rule on a field that the values lack still runs: `required` has to fail there.
    for (const { children } of this.#blueprints) {
      for (const [key, child] of children)
        if (key !== ANY && !isIndex(key) && child.hasRules) this.field(key);
    }
  }

  initialChanged(): void {
    bump(this.#revision);
  }

  /** Changes what this field is reset to. `undefined` takes it out of the initial values. */
  setInitial(value: unknown): void {
    const { parent, key } = this;
    if (!parent) return;
    if (value !== undefined && !isContainer(parent.initial))
      parent.setInitial(Array.isArray(parent.value) ? [] : {});
    const siblings = parent.initial;
    if (!isContainer(siblings)) return;
    if (value === undefined) delete siblings[key];
    else setOwn(siblings, key, value);

    if (Array.isArray(siblings))
      siblings.length = siblings.findLastIndex((row) => row !== undefined) + 1;
    (Array.isArray(siblings) ? parent : this).initialChanged();
  }

  /** Takes the value out, and with it the nodes that nothing has a use for any more. */
  vacate(): void {
    const { parent } = this;
    if (!parent || this.hasControls) return;
    this.assign(ABSENT);
    this.setInitial(undefined);
    if (parent.rows.includes(this))
      parent.arrange(parent.rows.slice(0, parent.rows.findLastIndex((row) => row.isPresent) + 1));
    else if (!this.#blueprints.length) parent.dropField(this);
    parent.vacate();
  }

  protected createChild(key: string): FieldNode {
    return new FieldNode(this.#index, this, key);
  }

  protected coerce(value: unknown): unknown {
    if (this.#type !== 'number' || typeof value !== 'string') return value;
    const number = toNumber(value);
    return isEmpty(value) ? null : Number.isNaN(number) ? value : number;
  }

  protected changed(): void {
    this.given.value = undefined;
  }

  protected moved(): void {
    this.#readBlueprints();
  }

  protected removed(): void {
    this.#validation.stop();
    this.#publisher.stop();
    this.#index.withdraw(this);
  }

  get #validations(): Validation[] {
    return [...this.attached.peek(), this.#validation];
  }

  #publish(): void {
    this.#publisher.track(() => this.#index.publish(this));
  }

  #reachChild(key: string): FieldNode {
    const { value } = this;
    const isList = Array.isArray(value) || (!isContainer(value) && isIndex(key));
    if (!isList) return this.field(key);
    if (!isIndex(key) || +key > this.rows.length + MAX_GAP) {
      throw new RangeError(
        `"${this.path}" is a list of ${this.rows.length}, so it has no "${key}".`,
      );
    }
    if (!Array.isArray(value)) this.assign([]);
    const rows = [...this.rows];
    if (+key < rows.length) return rows[+key]!;
    while (rows.length <= +key) rows.push(this.createChild(`${rows.length}`));
    this.arrange(rows);
    return rows[+key]!;
  }
}
