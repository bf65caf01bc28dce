import { signal, type XElement } from '../../src/index.js';
import type { ChoiceList } from '../shared/choice-list.js';
import type { Choice } from '../shared/choice.js';
import { TypeAhead } from '../shared/type-ahead.js';

interface Host extends XElement {
  multiple: boolean;
}

/** How far each key moves through the options. */
const steps: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const closedSteps: typeof steps = {
  ...steps,
  ArrowRight: 1,
  ArrowLeft: -1,
  PageDown: 3,
  PageUp: -3,
};

/** Opens and closes a select's list, and works it by keyboard and pointer. */
export class ListboxController {
  readonly #host: Host;
  readonly #choices: ChoiceList;
  readonly #pick: (choice: Choice) => void;
  readonly #typeAhead = new TypeAhead();
  readonly #isOpen = signal(false);
  readonly #active = signal<Choice | undefined>();
  #wasOpenAtPress = false;

  constructor(host: Host, choices: ChoiceList, pick: (choice: Choice) => void) {
    this.#host = host;
    this.#choices = choices;
    this.#pick = pick;
    // A popover that leaves the document closes without an event.
    host.addController({ hostDisconnected: () => this.#setOpen(false) });
  }

  get isOpen(): boolean {
    return this.#isOpen.value;
  }

  get active(): Choice | undefined {
    return this.#active.value;
  }

  show(): void {
    if (this.isOpen || !this.#host.isConnected) return;
    this.#choices.wasShown.value = true;
    this.#host.performUpdate();
    this.#popover!.showPopover();
    const { chosen } = this.#choices;
    this.#activate(this.#reachable.find((choice) => chosen.includes(choice)) ?? this.#reachable[0]);
  }

  hide(): void {
    if (this.isOpen) this.#popover!.hidePopover();
  }

  readonly onToggle = (event: ToggleEvent): void => this.#setOpen(event.newState === 'open');

  /** The press has closed the popover by the time of the click, which must not reopen it. */
  readonly onControlPress = (): void => void (this.#wasOpenAtPress = this.isOpen);

  toggle(): void {
    if (this.#wasOpenAtPress || this.isOpen) this.hide();
    else this.show();
    this.#wasOpenAtPress = false;
  }

  readonly onListPoint = (event: PointerEvent): void => {
    const choice = this.#choiceOf(event);
    if (choice) this.#activate(choice, false);
  };

  readonly onListClick = (event: MouseEvent): void => {
    const choice = this.#choiceOf(event);
    if (choice) this.#accept(choice);
  };

  onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const { key } = event;
    const current = this.isOpen ? this.active : this.#choices.chosen[0];

    // As natively, letters act on keypress and all other keys on keydown.
    const isLetter = this.#typeAhead.takes(event);
    if (isLetter !== (event.type === 'keypress')) return;

    if (isLetter) {
      this.#goTo(this.#typeAhead.find(event, this.#reachable, current));
    } else if (
      key === 'Enter' ||
      key === ' ' ||
      key === 'F4' ||
      (event.altKey && /^Arrow(Up|Down)$/.test(key))
    ) {
      if (!this.isOpen) this.show();
      else if (this.#host.multiple && !(key === 'Enter' || key === ' ')) this.hide();
      else if (current) this.#accept(current);
    } else if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (key === 'Escape' && this.isOpen) {
      // Escape is spent here, and closes no dialog around the select.
      event.stopPropagation();
      this.hide();
    } else if (key === 'Tab') {
      if (this.isOpen && current && !this.#host.multiple) this.#accept(current);
      return this.hide();
    } else if (!this.#step(key, current)) {
      return;
    }
    event.preventDefault();
  }

  get #popover(): HTMLElement | null {
    return this.#host.renderRoot.querySelector('#listbox');
  }

  get #reachable(): Choice[] {
    return this.#choices.enabled.filter(({ element }) => !element.hidden);
  }

  #step(key: string, current: Choice | undefined): boolean {
    const step = (this.isOpen ? steps : closedSteps)[key];
    if (!step) return false;
    if (this.#host.multiple && !this.isOpen) {
      this.show();
      return true;
    }

    this.#typeAhead.end();
    const { items } = this.#choices;
    const reachable = new Set(this.#reachable);
    // From the current item's place, since it may itself be disabled.
    const at = items.indexOf(current!);
    const ahead = step > 0 ? items.slice(at + 1) : items.slice(0, Math.max(at, 0)).reverse();
    const isReachable = (item: Choice): boolean => reachable.has(item);
    this.#goTo(
      ahead.slice(Math.abs(step) - 1).find(isReachable) ?? ahead.reverse().find(isReachable),
    );
    return true;
  }

  /** A closed select takes the option at once, as a native one does. */
  #goTo(choice: Choice | undefined): void {
    if (!choice) return;
    if (this.#host.multiple) this.show();
    if (this.isOpen) this.#activate(choice);
    else this.#pick(choice);
  }

  #accept(choice: Choice): void {
    if (!this.#host.multiple) this.hide();
    if (this.#choices.enabled.includes(choice)) this.#pick(choice);
  }

  #activate(choice: Choice | undefined, shouldScroll = true): void {
    if (this.active) this.active.isActive.value = false;
    this.#active.value = choice;
    if (!choice) return;
    choice.isActive.value = true;
    if (shouldScroll) choice.element.scrollIntoView({ block: 'nearest' });
  }

  #setOpen(isOpen: boolean): void {
    if (isOpen === this.#isOpen.peek()) return;
    this.#isOpen.value = isOpen;
    this.#typeAhead.end();
    if (!isOpen) this.#activate(undefined);
    this.#host.dispatchEvent(new Event(isOpen ? 'x-open' : 'x-close'));
  }

  #choiceOf(event: Event): Choice | undefined {
    const path = new Set(event.composedPath());
    return this.#choices.enabled.find(({ element }) => path.has(element));
  }
}
