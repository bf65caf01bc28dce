import type { ObjectDirective } from 'vue';
import { isDefined, whenDefined, type Tag } from './elements.js';
import {
  attributesOf,
  copyOf,
  isList,
  isSame,
  read,
  write,
  type Model,
  type ModelBinding,
} from './model-values.js';

const resets = new WeakMap<Event, Promise<unknown>>();

/** Controls are reset after the event. When a button fires it, microtasks run before that. */
function resetDone(event: Event): Promise<unknown> {
  const done =
    resets.get(event) ??
    Promise.resolve().then(
      () => event.eventPhase === Event.NONE || new Promise((resolve) => setTimeout(resolve)),
    );
  resets.set(event, done);
  return done;
}

/** Keeps one `v-model` and its element in step. */
class ModelLink {
  readonly #element: Tag;
  readonly #initial: unknown;
  readonly #listening = new AbortController();
  #binding: ModelBinding;
  /**
   * The model's value when the two last agreed. The element is written to only when the model
   * leaves it, so no render wipes what is half typed.
   */
  #agreed: unknown;
  #isStarted = false;
  #isComposing = false;

  constructor(element: Tag, binding: ModelBinding) {
    this.#element = element;
    this.#binding = binding;
    this.#initial = copyOf(binding.value.current);
    // Added ahead of the template's own listeners, which then see the new model.
    for (const type of ['input', 'change', 'compositionend'])
      element.addEventListener(type, (event) => this.#onEdit(event), this.#options);
    for (const type of ['x-change', 'x-open', 'x-close'])
      element.addEventListener(type, (event) => this.#onStateChange(event), this.#options);
  }

  beforeMount(): void {
    if (this.#wasEditedBeforeHydration) return;
    this.#setDefault();
    whenDefined(this.#element, () => this.#show());
  }

  mounted(): void {
    // What was typed before hydration goes to the model, now that the markup has been matched.
    if (!this.#isStarted && isDefined(this.#element)) {
      this.#isStarted = true;
      this.#report();
    }
    const options = { ...this.#options, capture: true };
    this.#element.getRootNode().addEventListener('reset', (event) => this.#onReset(event), options);
  }

  updated(binding: ModelBinding): void {
    const hasNewChoice = !isSame(binding.value.value, this.#binding.value.value);
    this.#binding = binding;
    if (this.#isStarted && (hasNewChoice || !isSame(this.#model.current, this.#agreed)))
      this.#show();
  }

  stop(): void {
    this.#listening.abort();
  }

  get #model(): Model {
    return this.#binding.value;
  }

  get #options(): AddEventListenerOptions {
    return { signal: this.#listening.signal };
  }

  get #isControl(): boolean {
    return 'typedValue' in this.#element;
  }

  /** Markup cannot hold a list, so an edit made to one was made without seeing the model. */
  get #wasEditedBeforeHydration(): boolean {
    return (
      this.#isControl &&
      !isList(this.#initial) &&
      // Forgiving, since jsdom 26 throws on `:state()`.
      this.#element.matches(':is(:focus-within, :state(touched))')
    );
  }

  /** Gives a reset the same value to return to as a server's markup would. */
  #setDefault(): void {
    const element = this.#element;
    const isSecret = (element.type ?? element.getAttribute('type')) === 'password';
    if (this.#binding.arg || isSecret) return;
    for (const [name, text] of Object.entries(attributesOf(this.#binding)))
      if (text !== undefined && !element.hasAttribute(name)) element.setAttribute(name, text);
  }

  #show(value = this.#model.current): void {
    this.#isStarted = true;
    this.#agreed = copyOf(value);
    write(this.#element, this.#binding, value);
  }

  #report(): void {
    const value = read(this.#element, this.#binding);
    this.#agreed = copyOf(value);
    if (!isSame(value, this.#model.current)) this.#model.assign(value);
  }

  #onEdit(event: Event): void {
    if (!this.#isStarted || !this.#isControl) return;
    const { lazy, trim } = this.#binding.modifiers;
    if (event.type === 'change') {
      this.#report();
      if (trim && typeof this.#agreed === 'string') this.#show(this.#agreed);
    } else if (!lazy && (event.type === 'input' || this.#isComposing)) {
      this.#isComposing = event instanceof InputEvent && event.isComposing;
      if (!this.#isComposing) this.#report();
    }
  }

  /** For the tags that are not controls, and for a control's other properties, such as `open`. */
  #onStateChange({ target }: Event): void {
    if (this.#isStarted && target === this.#element && (this.#binding.arg || !this.#isControl))
      this.#report();
  }

  async #onReset(event: Event): Promise<void> {
    if (!this.#isStarted || event.target !== this.#element.form) return;
    const before = copyOf(this.#model.current);
    await resetDone(event);
    if (event.defaultPrevented || this.#listening.signal.aborted) return;
    // What the app has assigned since is newer than the reset.
    if (!isSame(this.#model.current, before)) return this.#show();
    // Checkboxes may share a list, and must all have looked at it before one changes it.
    await Promise.resolve();
    const value = read(this.#element, this.#binding);
    const isEmptied = isList(value) && ![...value].length && !('checked' in this.#element);
    // No attribute can hold a list for the control to return to.
    if (isEmptied) this.#show(this.#initial);
    this.#report();
  }
}

/** By element, and then by argument, since a tag can have several. */
const links = new WeakMap<Tag, Map<string | undefined, ModelLink>>();

const linkOf = (element: Tag, { arg }: ModelBinding): ModelLink | undefined =>
  links.get(element)?.get(arg);

/** Stands in for `v-model`, which takes every custom element for a text input. */
export const modelDirective: ObjectDirective<Tag, Model, 'lazy' | 'number' | 'trim', string> = {
  // A list that is changed in place must cause a render too.
  deep: true,
  created(element, binding) {
    const own = links.get(element) ?? new Map<string | undefined, ModelLink>();
    links.set(element, own.set(binding.arg, new ModelLink(element, binding)));
  },
  beforeMount: (element, binding) => linkOf(element, binding)?.beforeMount(),
  mounted: (element, binding) => linkOf(element, binding)?.mounted(),
  // Not before, since the value may name an option that this render adds.
  updated: (element, binding) => linkOf(element, binding)?.updated(binding),
  beforeUnmount: (element, binding) => linkOf(element, binding)?.stop(),
  getSSRProps: (binding) => attributesOf(binding as ModelBinding),
};
