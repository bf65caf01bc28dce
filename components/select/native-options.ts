import { Choice } from '../shared/choice/choice.js';

const adopted = new WeakSet<Element>();

/** What the browser holds for an option, whatever accessor the option has been given. */
export function isNativelySelected(option: Element): boolean {
  return Reflect.get(Object.getPrototypeOf(option), 'selected', option);
}

function selectNatively(option: Element, isSelected: boolean): void {
  if (isNativelySelected(option) !== isSelected)
    Reflect.set(Object.getPrototypeOf(option), 'selected', isSelected, option);
}

/** Whether a native select has chosen this option only because it comes first. */
function isChosenForBeingFirst(option: Element): boolean {
  const select = option.closest('select');
  return !!select && !select.multiple && option === select.querySelector('option:enabled');
}

/**
 * Makes a native `<option>` an item of a list, and says whether the element is one. Its `selected`
 * then reads and changes the list's choice, since no event or mutation reports that property.
 */
export function adoptOption(element: Element): boolean {
  if (element.localName !== 'option') return false;
  // A server's imitation of an option has no `defaultSelected`, and no state to follow.
  if (adopted.has(element) || !('defaultSelected' in element)) return true;
  adopted.add(element);

  const choice = Choice.of(element as HTMLOptionElement);
  const isSelected = isNativelySelected(element);
  if (isSelected !== element.defaultSelected && !(isSelected && isChosenForBeingFirst(element)))
    choice.wish = isSelected;
  Object.defineProperty(element, 'selected', {
    configurable: true,
    get: () => choice.read(isNativelySelected(element)),
    set(value: unknown) {
      selectNatively(element, Boolean(value));
      choice.write(Boolean(value));
    },
  });
  return true;
}

/** Tells the browser which native options are chosen, for `:checked` and for a select to send. */
export function markOptions(items: readonly Choice[], select: HTMLSelectElement | null): void {
  const natives = items.filter(({ element }) => adopted.has(element));
  const chosen = natives.filter(({ isChosen }) => isChosen.peek());
  if (select && !select.multiple) {
    const index = natives.indexOf(chosen[0]!);
    if (natives.length && select.selectedIndex !== index)
      Reflect.set(Object.getPrototypeOf(select), 'selectedIndex', index, select);
  } else {
    for (const { element, isChosen } of natives) selectNatively(element, isChosen.peek());
  }
}
