import { signal, type XElement } from '../../src/index.js';
import type { ChoiceList } from '../shared/choice/choice-list.js';
import type { Choice } from '../shared/choice/choice.js';
import { controlOf, hasMoved } from '../shared/dom.js';
import { ListNavigation } from '../shared/focus/list-navigation.js';
import { hasModifier, keyOf } from '../shared/focus/modifiers.js';
import { Popup } from '../shared/overlay/popup.js';
import { viewOf } from './rows.js';

interface Host extends XElement {
  multiple: boolean;
}

/** A closed select takes these too, as a native one does. */
const sideways: Record<string, number> = { ArrowRight: 1, ArrowLeft: -1 };

function isReachable({ isDisabled, element, list }: Choice): boolean {
  const hidden = element.closest('[hidden]');
  return !isDisabled.value && (!hidden || hidden.contains(list.peek()?.host ?? null));
}

/** Opens and closes a select's list, and works it by keyboard and pointer. */
export class ListboxController {
  readonly #host: Host;
  readonly #choices: ChoiceList;
  readonly #pick: (choice: Choice) => void;
  readonly #popup: Popup;
  readonly #navigation: ListNavigation<Choice>;
  readonly #active = signal<Choice | undefined>();

  constructor(host: Host, choices: ChoiceList, pick: (choice: Choice) => void) {
    this.#host = host;
    this.#choices = choices;
    this.#pick = pick;
    this.#popup = new Popup(host, {
      anchor: () => controlOf(host),
      toggled: (isOpen) => this.#onToggle(isOpen),
    });
    this.#navigation = new ListNavigation(host, {
      items: () => choices.items,
      isReachable,
      pageSize: () => (this.isOpen ? 10 : 3),
      labelOf: ({ label }) => label,
    });
  }

  get isOpen(): boolean {
    return this.#popup.isOpen;
  }

  get active(): Choice | undefined {
    return this.#active.value;
  }

  show(): void {
    this.#popup.show();
  }

  hide(): void {
    this.#popup.hide();
  }

  toggle(): void {
    this.#popup.toggle();
  }

  readonly onListPoint = (event: PointerEvent): void => {
    const choice = this.#choiceOf(event);
    if (choice && hasMoved(event)) this.#activate(choice, false);
  };

  readonly onListClick = (event: MouseEvent): void => {
    const choice = this.#choiceOf(event);
    if (choice) this.#accept(choice);
  };

  onKey(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const key = keyOf(event);
    const current = this.isOpen ? this.active : this.#choices.chosen[0];

    // As natively, letters act on keypress and all other keys on keydown.
    const isLetter = this.#navigation.isSearch(event);
    if (isLetter !== (event.type === 'keypress')) return;

    if (isLetter) {
      this.#goTo(this.#navigation.find(event, current));
    } else if (
      key === 'Enter' ||
      key === ' ' ||
      key === 'F4' ||
      (event.altKey && /^Arrow(Up|Down)$/.test(key))
    ) {
      if (!this.isOpen) this.show();
      else if (this.#host.multiple && !(key === 'Enter' || key === ' ')) this.hide();
      else if (current) this.#accept(current);
    } else if (hasModifier(event)) {
      return;
    } else if (key === 'Tab') {
      if (this.isOpen && current && !this.#host.multiple) this.#accept(current);
      return this.hide();
    } else if (!this.#step(event, current)) {
      return;
    }
    event.preventDefault();
  }

  #step(event: KeyboardEvent, current: Choice | undefined): boolean {
    const distance = !this.isOpen && sideways[event.key];
    const next = distance
      ? (this.#navigation.step(current, distance) ?? current)
      : this.#navigation.find(event, current);
    if (next && this.#host.multiple && !this.isOpen) this.show();
    else this.#goTo(next);
    return next !== undefined;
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
    if (shouldScroll) viewOf(choice).scrollIntoView({ block: 'nearest' });
  }

  #onToggle(isOpen: boolean): void {
    this.#navigation.endSearch();
    if (!isOpen) return this.#activate(undefined);
    const { chosen, items, wasShown } = this.#choices;
    wasShown.value = true;
    this.#activate(chosen.find(isReachable) ?? items.find(isReachable));
  }

  #choiceOf(event: Event): Choice | undefined {
    const row = (event.target as Element).closest?.('[part~=option]');
    const inRow = row && this.#choices.items[Number(row.getAttribute('data-index'))];
    const path = new Set(event.composedPath());
    return this.#choices.enabled.find((choice) => choice === inRow || path.has(choice.element));
  }
}
