import { DORMANT, isDormant } from '../../element/dormant.js';
import { change } from '../../form/model/change.js';
import type { FormModel } from '../../form/model/form-model.js';
import type { Untyped } from '../../form/rules/validator.js';
import type { FormDefinition } from '../../form/types.js';
import { isolate } from '../../signals/scope.js';
import { signal } from '../../signals/signal.js';
import {
  hasBlockingError,
  noteSentControls,
  outsideProblemsOf,
  problemsOf,
} from '../binding/form-errors.js';
import { ModelBinder } from '../binding/model-binder.js';
import { focusProblem } from '../control/focus.js';
import { isField } from '../control/control-values.js';
import { dropErrors, noteSubmit } from '../control/outside-errors.js';
import { LazyDraft } from '../draft/lazy-draft.js';
import { Language } from '../naming/language.js';
import { elementsFrom } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';
import { addRoles, nearest, rolesOf } from '../roles.js';
import type * as Sending from '../sending/index.js';
import type { Failure } from '../sending/types.js';
import type { FormHost } from './form-host.js';
import { FormMembers } from './form-members.js';
import { FormReset } from './form-reset.js';
import { FormSupplier } from './form-supplier.js';

type Host = FormHost['element'] & { definition?: FormDefinition<Untyped>; validateOn?: string };

/** Whether its tag is defined and at work. Until then, a control has no value to bind. */
function isReady(element: Element): boolean {
  const { matches, closest } = Element.prototype;
  const isDefined = rolesOf(element).control !== undefined || matches.call(element, ':defined');
  return isDefined && !closest.call(element, `[${DORMANT}]`);
}

/** Keeps the three things that an `<x-form>` joins in step: its markup, its native form and its model. */
export class BoundForm implements FormHost {
  readonly binder = signal<ModelBinder | undefined>();
  /** Present if the last submit failed to get through, by no field's fault. */
  readonly failure = signal<Failure | undefined>();
  /** Whether htmx or Turbo is sending the last submit. */
  readonly isSentByLibrary = signal(false);
  readonly summaryCount = signal(0);
  readonly hasSuppliedForm = signal(false);
  readonly language: Language;
  readonly supplier: FormSupplier;
  readonly draft = new LazyDraft(this);
  readonly reset = new FormReset(this);
  /** The page's own model, which takes the place of one made from the host's definition. */
  givenModel: FormModel | undefined;

  readonly #members: FormMembers;
  /** What has changed and is not bound yet. */
  readonly #unbound = new Set<Element>();
  #isUpdateDue = false;
  #isUpdating = false;
  #moveTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly element: Host) {
    this.language = new Language(element);
    this.supplier = new FormSupplier(element);
    this.#members = new FormMembers(element, () => this.#updateSoon());
    addRoles(element, { form: this });
  }

  get isUpdating(): boolean {
    return this.#isUpdating;
  }

  get validateOn(): string | null {
    return this.element.validateOn ?? this.element.getAttribute('validate-on');
  }

  get hasBlockingError(): boolean {
    return hasBlockingError(this);
  }

  /** Whether it shows errors that a server or a listener has given it. */
  get showsGivenErrors(): boolean {
    if (this.validateOn === 'manual') return false;
    const { model } = this.binder.value!;
    // They may all be for fields that are disabled, and so show nowhere.
    return (model.hasGivenErrors && model.hasError()) || outsideProblemsOf(this).length > 0;
  }

  get source(): ModelBinder['source'] {
    return this.givenModel ?? this.element.definition ?? undefined;
  }

  getForm(): HTMLFormElement {
    if (this.supplier.demand()) this.#members.noteAll();
    this.update();
    return this.supplier.form!;
  }

  loadSending(): Promise<typeof Sending> {
    return import('../sending/index.js');
  }

  note(element: Element): void {
    this.#members.note(element);
  }

  /** Gives the controls their form and model. They are bound later, when all have been upgraded. */
  connect(): void {
    // A group that was upgraded first has taken the controls inside for its own.
    nearest('group', this.element)?.update(undefined, elementsFrom(this.element));
    this.#members.noteAll();
    this.#run(() => this.#takeUpMarkup());
  }

  /** Takes up the changes that it has been told of now, instead of in a microtask. */
  update(isRereading = false): void {
    this.#run(() => {
      this.reset.finish();
      const hasChanges = this.#takeUpMarkup() || this.#unbound.size > 0;
      // Outside a document a `form` attribute joins nothing, and groups give no names.
      if (!this.element.isConnected || !(hasChanges || isRereading)) return;
      const { form } = this.supplier;
      const binder = this.binder.peek()!;
      if (form && (isRereading || !binder.bindings.size)) {
        this.#members.noteOutsiders(form);
        this.#takeUpMarkup();
      }
      const ready = [...this.#unbound].filter((each) => !each.isConnected || isReady(each));
      for (const element of ready) this.#unbound.delete(element);
      binder.bind(
        ready.filter(
          (element) => !(element instanceof HTMLFormElement) && element !== this.element,
        ) as Listed[],
        (control) => isField(control) && this.supplier.lists(control),
      );
      if (isRereading) binder.forEach((binding) => binding.reread());
    });
  }

  reread(): void {
    this.update(true);
  }

  /** The model follows the nearest `lang`, unless it is the page's and there is none. Reactive. */
  passOnLocale(binder = this.binder.value): void {
    const locale = this.language.locale ?? this.element.definition?.options.locale;
    if (locale !== undefined || !this.givenModel) binder?.model.setLocale(locale);
  }

  /** Focuses the first problem that can take focus, or else the host's own messages. */
  focusError(): void {
    const problems = isolate(() => [...problemsOf(this), ...outsideProblemsOf(this)]);
    if (problems.some(({ element }) => element !== this.element && focusProblem(element))) return;
    this.element.performUpdate();
    this.element.renderRoot.querySelector<HTMLElement>('[part~=error]')?.focus();
  }

  #updateSoon(): void {
    if (this.#isUpdateDue || isDormant(this.element)) return;
    this.#isUpdateDue = true;
    queueMicrotask(() => {
      this.#isUpdateDue = false;
      this.update();
    });
  }

  /** Updates do not nest. Code that reads the form during one gets the values as they stand. */
  #run(step: () => void): void {
    if (this.#isUpdating) return;
    this.#isUpdating = true;
    try {
      isolate(step);
    } finally {
      this.#isUpdating = false;
    }
  }

  /** Says whether anything had changed. */
  #takeUpMarkup(): boolean {
    const binder = this.binder.peek();
    if (!binder || binder.source !== this.source) change(() => this.#replaceModel());
    let hasChanges = false;
    // Groups answer a new model with new rows, which need a form in their turn.
    while (change(() => this.#members.take(this.#unbound))) {
      hasChanges = true;
      if (!change(() => this.supplier.supply(this.#unbound))) continue;
      if (this.supplier.form) addRoles(this.supplier.form, { form: this });
      this.#members.noteAll();
    }
    const { form } = this.supplier;
    if (form && this.supplier.isSupplied(form)) change(() => (this.hasSuppliedForm.value = true));
    return hasChanges;
  }

  #replaceModel(): void {
    const { draft } = this;
    draft.keeper?.carryOver();
    const editedLists = this.binder.value?.retire() ?? [];
    const binder = new ModelBinder(this.source, () => {
      // In a later task, when a framework that renders the rows has renamed their controls.
      clearTimeout(this.#moveTimer);
      this.#moveTimer = setTimeout(() => this.reread());
    });
    this.passOnLocale(binder);
    // A draft knows better which row is which.
    if (!draft.keeper && !this.givenModel)
      for (const [path, rows] of editedLists) binder.model.reach(path).assign(rows);
    binder.model.onSend = (attempt) => {
      noteSentControls(binder, attempt);
      noteSubmit(this.element, this.supplier.form);
      draft.keeper?.noteSent();
    };
    binder.model.onReset = () => {
      this.failure.value = undefined;
      this.binder.peek()!.modelWasReset();
      dropErrors(this.element, this.supplier.form);
      draft.keeper?.clear();
      this.#members.noteAll();
    };
    this.binder.value = binder;
    this.#members.noteAll();
  }
}
