import { Observer } from '../../signals/observer.js';
import { bump, signal, type Signal } from '../../signals/signal.js';
import { ANY, type Blueprint } from './blueprint.js';
import { parseProblem, readText } from '../text/field-types.js';
import { NOTHING_FILED, type Filing, type FormIndex } from './form-index.js';
import { message, type Messages } from '../messages/messages.js';
import { isContainer, isEqual, isIndex, ownValue } from '../paths.js';
import { Validation } from '../rules/validation.js';
import { isAsync, type FieldType, type Issue, type Validator } from '../rules/validator.js';
import { ValueNode } from './value-node.js';

/** Errors given from outside. Those that answer a submit do not stand in the way of the next. */
export interface GivenErrors {
  messages: readonly string[];
  answersSubmit: boolean;
}

/** The controls that show a field. Their language and wording go before the form's. */
export interface FieldView {
  readonly locale: string | undefined;
  readonly messages: Messages | undefined;
  /** Whether people choose the value, so that a message must not ask them to fill it in. */
  readonly isChoice: boolean;
  /** The field's value has changed, or one inside it. */
  valueChanged(): void;
  /** The field has another path, or has left the form. */
  fieldMoved(): void;
  /** The form has new initial values, which may take the place of the markup's. */
  initialReplaced(): void;
}

const NONE: readonly never[] = [];

const isPending = (validation: Validation): boolean => validation.isPending;

let nextId = 0;

/** A place in a form's values, with its rules and its state. */
export class FieldNode extends ValueNode<FieldNode> {
  readonly id = nextId++;
  readonly touched = signal(false);
  readonly given = signal<GivenErrors | undefined>();
  /** The validations of the controls that show this field. */
  readonly attached = signal<readonly Validation[]>(NONE);
  /** Set while the field's controls are disabled: it is then neither validated nor submitted. */
  readonly muted = signal(false);
  /** Only in a form that has a schema. */
  readonly schemaErrors: Signal<readonly string[] | undefined> | undefined;
  readonly view = signal<FieldView | undefined>();
  isRemoved = false;
  /** A row that `array()` added is no part of the initial values, wherever it is put. */
  isAdded = false;
  /** Set on a list that submits its removed rows too, each with the field `name` set to `true`. */
  declare removals?: { name: string; rows(): readonly { values: object }[] } | undefined;

  protected readonly index: FormIndex;
  /** Changes when the initial value does, or what the definition says about this path. */
  readonly #revision = signal(0);
  readonly #publisher: Observer | undefined;
  #filed = NOTHING_FILED;
  #blueprint: Blueprint | undefined;
  // Copied from the blueprint, so that a change in it can be told.
  #type: FieldType | undefined;
  #messages: Messages | undefined;
  #validators: readonly Validator[] = NONE;
  /** Made with the first rule, as many fields have none. */
  #validation: Validation | undefined;
  /** That one, and at the root also that of a schema. */
  #ownValidations: readonly Validation[] = NONE;

  constructor(index: FormIndex, parent?: FieldNode, place: string | number = '') {
    super(parent, place);
    this.index = index;
    if (index.hasSchema) this.schemaErrors = signal();
    if (index.isKept) this.#publisher = new Observer(() => this.#publish(), true);
    this.#readBlueprint();
    this.#makeRuledFields();
    // After the rules, so that it runs once, on their result.
    this.#publisher?.invalidate();
  }

  get type(): FieldType | undefined {
    void this.#revision.value;
    return this.#type;
  }

  get locale(): string | undefined {
    // The entries of a list may be in one control.
    return (
      this.view.value?.locale ?? this.parent?.view.value?.locale ?? this.index.language.value.locale
    );
  }

  get messages(): Messages | undefined {
    void this.#revision.value;
    const fromControl = this.view.value?.messages;
    return fromControl ? { ...this.#messages, ...fromControl } : this.#messages;
  }

  /** The messages from the definition alone, without those of the field's control. */
  get definedMessages(): Messages | undefined {
    return this.#messages;
  }

  get isChoice(): boolean {
    return this.view.value?.isChoice ?? false;
  }

  /** The type of a list's rows. */
  get rowType(): FieldType | undefined {
    return this.#blueprint?.below(ANY)?.type;
  }

  /** Whether the definition knows this path. */
  get isDefined(): boolean {
    return this.#blueprint !== undefined;
  }

  get blank(): unknown {
    return this.#blueprint?.blank;
  }

  get values(): object {
    return this.parent ? this.parent.values : (this.value as object);
  }

  get validators(): readonly Validator[] {
    const { content, type } = this;
    if (this.isMuted || parseProblem(content, type)) return NONE;
    if (isContainer(content) ? this.isLeftOut : content === undefined && this.#isFormerKey)
      return NONE;
    // A change in these is followed along with the type.
    const validators = this.#validators;
    // The rules of the field's controls also come before its async ones.
    const isBlocked =
      validators.some(isAsync) && this.attached.value.some(({ issues }) => issues.length);
    return isBlocked ? validators.filter((validator) => !isAsync(validator)) : validators;
  }

  /** Whether a rule marks the value as one that must not be stored. */
  get isSecret(): boolean {
    return this.#validators.some(({ isSecret }) => isSecret);
  }

  get isMuted(): boolean {
    return this.muted.value || (this.parent?.isMuted ?? false);
  }

  /** Whether a submit leaves it out: it is muted, or all that it holds is. */
  get isLeftOut(): boolean {
    if (this.muted.value) return true;
    if (!this.parent || !isContainer(this.content)) return false;
    // Stops at the first child that is sent, so that a list's rules do not follow every row.
    const children = this.rows.length ? this.rows : this.children;
    return (
      children.every((child) => !child.isPresent || child.isLeftOut) &&
      children.some((child) => child.isPresent)
    );
  }

  /** Text that is not of the field's type stays as it is, which is all that marks it. */
  get parseError(): string | undefined {
    const problem = parseProblem(this.content, this.type);
    return problem && !this.isMuted ? message(problem, {}, this.locale, this.messages) : undefined;
  }

  /** Whether this is something a person fills in, as against a group of such things. */
  get isEntry(): boolean {
    if (!this.parent) return false;
    return (
      !isContainer(this.content) || this.#validators.length > 0 || this.attached.peek().length > 0
    );
  }

  /** The errors that the form knows of and the field's controls do not. */
  get formErrors(): string[] {
    if (this.isMuted) return [];
    const errors = this.given.value?.messages.slice() ?? [];
    for (const { issues } of this.#followedValidations) {
      for (const { message, keys } of issues) if (!keys) errors.push(message);
    }
    const fromSchema = this.schemaErrors?.value;
    return fromSchema && !this.parseError && !this.isLeftOut ? [...errors, ...fromSchema] : errors;
  }

  /** The first of `errors`, without making the list. */
  get firstError(): string | undefined {
    if (this.attached.value.length || this.index.hasSchema) return this.errors[0];
    if (this.isMuted) return undefined;
    void this.#revision.value;
    return this.given.value?.messages[0] ?? this.issues[0]?.message;
  }

  get errors(): string[] {
    const messages: string[] = [];
    for (const { issues } of this.attached.value)
      for (const { message } of issues) messages.push(message);
    return messages.length ? [...new Set([...messages, ...this.formErrors])] : this.formErrors;
  }

  get isPending(): boolean {
    return this.attached.value.some(isPending) || this.#followedValidations.some(isPending);
  }

  /** The initial value of this place, whichever row is in it now. */
  get initial(): unknown {
    void this.#revision.value;
    return this.parent ? ownValue(this.parent.initial, this.key) : this.index.initial;
  }

  /** Whether this node differs from the initial values in itself, apart from those below it. */
  get differs(): boolean {
    const { content: value, initial } = this;
    if (!isContainer(value) || !isContainer(initial)) return !isEqual(value, initial);
    if (Array.isArray(value) !== Array.isArray(initial)) return true;
    if (Array.isArray(initial)) return initial.length !== this.rows.length;
    // A row that took another's place may have no node for one of its fields.
    return Object.keys(initial).some((key) => initial[key] !== undefined && !this.child(key));
  }

  /** With `include`, which is for a submit, a list also has its removed rows, after the others. */
  override snapshot(include?: (node: FieldNode) => boolean): unknown {
    const value = super.snapshot(include);
    const { removals } = this;
    if (!include || !removals || !Array.isArray(value)) return value;
    return value.concat(
      removals.rows().map(({ values }) => ({ ...values, [removals.name]: true })),
    );
  }

  /** A new row for this list, which is still to be placed in it. */
  addedRow(index: number): FieldNode {
    const row = this.createChild(index);
    row.isAdded = true;
    return row;
  }

  addValidation(validation: Validation): void {
    this.#ownValidations = this.#ownValidations.concat(validation);
    bump(this.#revision);
  }

  /** Takes up a change of the rules at `keys`, where `*` is every child. */
  readBlueprintsAlong([key, ...rest]: readonly string[]): void {
    this.#readBlueprint();
    if (key === undefined) return;
    this.#makeIfRuled(key);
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
    this.isAdded = false;
    for (const validation of this.#ownValidations) if (validation.isPending) validation.schedule();
  }

  initialChanged(): void {
    bump(this.#revision);
  }

  /** The definition's rules, whether they apply now or not. */
  protected get rules(): readonly Validator[] {
    return this.#validators;
  }

  /** What those rules find wrong. */
  protected get issues(): readonly Issue[] {
    return this.#validation?.issues ?? NONE;
  }

  protected createChild(place: string | number): FieldNode {
    return new FieldNode(this.index, this, place);
  }

  protected coerce(value: unknown): unknown {
    // Submitted values may come back, as in a reset after a save, and removed rows stay removed.
    if (this.removals && Array.isArray(value))
      return value.filter((row) => ownValue(row, this.removals!.name) !== true);
    return typeof value === 'string' ? readText(value, this.#type, this.locale) : value;
  }

  protected changed(): void {
    this.given.value = undefined;
    this.view.peek()?.valueChanged();
  }

  protected moved(): void {
    this.#readBlueprint();
    this.#makeRuledFields();
    if (!this.isRemoved) this.#publisher?.invalidate();
    this.#withdraw();
  }

  removed(): void {
    this.isRemoved = true;
    for (const validation of this.#ownValidations) validation.stop();
    this.#publisher?.stop();
    this.#withdraw();
  }

  get #followedValidations(): readonly Validation[] {
    void this.#revision.value;
    return this.#ownValidations;
  }

  get #validations(): Validation[] {
    return [...this.attached.value, ...this.#ownValidations];
  }

  /** Whether this is, or is below, a key that has left its object and that only `*` matches. */
  get #isFormerKey(): boolean {
    const { parent } = this;
    if (!parent || this.isPresent) return false;
    const isNamed = parent.#blueprint?.children.get(this.key)?.hasRules;
    return parent.#isFormerKey || (!isNamed && !Array.isArray(parent.content));
  }

  /** Takes the type, the wording and the rules that the definition gives this path. */
  #readBlueprint(): void {
    const { parent } = this;
    this.#blueprint = parent ? parent.#blueprint?.below(this.key) : this.index.blueprint;
    const { type, messages, validators = NONE } = this.#blueprint ?? {};
    if (type === this.#type && messages === this.#messages && isEqual(validators, this.#validators))
      return;
    this.#type = type;
    this.#messages = messages;
    this.#validators = validators;
    bump(this.#revision);
    if (!validators.length && !this.#validation) return;
    if (!this.#validation) this.addValidation((this.#validation = new Validation(this)));
    this.#validation.schedule();
  }

  #makeRuledFields(): void {
    for (const key of this.#blueprint?.children.keys() ?? NONE) this.#makeIfRuled(key);
  }

  /** A rule on a field that the values lack still runs: `required` has to fail there. */
  #makeIfRuled(key: string): void {
    if (key !== ANY && !isIndex(key) && this.#blueprint?.children.get(key)?.hasRules)
      this.field(key);
  }

  #publish(): void {
    this.#publisher!.track(() =>
      this.#file({
        path: this.#filed.path ?? this.path,
        error: this.firstError || undefined,
        parseError: this.parseError || undefined,
        touched: this.touched.value || undefined,
        isPending: this.isPending,
        isDirty: this.differs,
        hasGivenErrors: this.given.value !== undefined,
      }),
    );
  }

  /** Leaves its path. */
  #withdraw(): void {
    this.#file(NOTHING_FILED);
    this.view.peek()?.fieldMoved();
  }

  #file(filing: Filing): void {
    const previous = this.#filed;
    this.#filed = filing;
    if (filing !== previous) this.index.replace(previous, filing);
  }
}
