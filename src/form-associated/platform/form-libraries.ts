// react-hook-form's `register` reads and writes an element as the native control that its `type`
// names. Where ours hold a value as no native one does, they adapt, but only while a library drives them.
import { rolesOf } from '../roles.js';

interface Fiber {
  memoizedProps?: { onBlur?: unknown; onChange?: unknown } | null;
  return?: Fiber | null;
}

/**
 * `register` gives one function as both handlers, to the tag or to its component. Should React move
 * these private fields, `validate-on="manual"` still says that a library is there.
 */
function isRegistered(control: Element): boolean {
  const key = Object.keys(control).find((name) => name.startsWith('__reactFiber$'));
  const fiber: Fiber | undefined = key && Reflect.get(control, key);
  return [fiber, fiber?.return].some((owner) => {
    const { onBlur, onChange } = owner?.memoizedProps ?? {};
    return typeof onBlur === 'function' && onBlur === onChange;
  });
}

export function isDrivenByLibrary(control: Element): boolean {
  return rolesOf(control).control?.validateOn === 'manual' || isRegistered(control);
}

const lastLists = new WeakMap<Element, string[]>();

/** Gives out a control's list of values, for `defaultOfList` to know it again. */
export function noteList(control: Element, list: string[]): string[] {
  lastLists.set(control, list);
  return list;
}

/**
 * `register` takes a `value` that is not the very `defaultValue` for the user's edit, and lets it
 * replace the saved one. So an empty list stands as its own default.
 */
export function defaultOfList(control: Element, text: string): string {
  const list = lastLists.get(control);
  const isOwnDefault = !text && list?.length === 0 && isDrivenByLibrary(control);
  return isOwnDefault ? (list as unknown as string) : text;
}

/** Makes a group tell of what happens to its items, as a control that is one element does. */
export function speakForItems(group: HTMLElement): void {
  // `register` finds its field by the name of an event's target, and an item has none.
  const repeat = (event: Event, Kind: typeof Event | typeof FocusEvent): void => {
    if (isRegistered(group)) group.dispatchEvent(new Kind(event.type, event));
  };
  for (const type of ['input', 'change'])
    group.addEventListener(type, (event) => event.target === group || repeat(event, Event));
  group.addEventListener('focusout', (event) => {
    const { target, relatedTarget } = event;
    const isLeft = target !== group && !group.contains(relatedTarget as Node | null);
    if (!isLeft || !isDrivenByLibrary(group)) return;
    // This does not bubble from an item, and it is how Vue's libraries tell that a field was visited.
    group.dispatchEvent(new FocusEvent('blur', { relatedTarget }));
    repeat(event, FocusEvent);
  });
}
