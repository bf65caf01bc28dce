// A browser keeps what was typed or ticked when the default changes, but not what was chosen among
// several: a new `selected` or `checked` on another option takes the choice away.
import { findAll, markUpwards, nameOf } from './dom.js';
import { isCustom } from './markup.js';
import type { Restorer } from './view-state.js';

type Item = Element &
  Partial<Record<'selected' | 'defaultSelected' | 'checked' | 'defaultChecked', boolean>>;

/** Not `:enabled`, by which some browsers would rule out all options of a disabled select. */
const ENABLED_OPTION = 'option:not([disabled], optgroup[disabled] *)';

/** The options that a select would have selected if it had just been parsed. */
function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const marked = [...select.querySelectorAll<HTMLOptionElement>('option[selected]')];
  if (select.multiple) return marked;
  const isDropDown = select.size <= 1;
  const first = isDropDown && select.querySelector<HTMLOptionElement>(ENABLED_OPTION);
  const option = marked.at(-1) ?? first;
  return option ? [option] : [];
}

function isSelection(select: HTMLSelectElement, options: HTMLOptionElement[]): boolean {
  return select.selectedOptions.length === options.length && options.every((one) => one.selected);
}

function keepSelection(select: HTMLSelectElement): Restorer {
  const isTouched = !isSelection(select, defaultOptions(select));
  const chosen = new Map([...select.selectedOptions].map((option) => [option, option.value]));
  return () => {
    let wanted = defaultOptions(select);
    if (isTouched) {
      // An option may have been made anew, so the values decide.
      const values = new Set(chosen.values());
      const alike = [...select.options].filter((option) => values.has(option.value));
      const same = alike.filter((option) => chosen.has(option));
      if (select.multiple || !chosen.size) wanted = alike;
      else if (alike.length) wanted = [same[0] ?? alike[0]!];
    }
    if (isSelection(select, wanted)) return;
    select.selectedIndex = -1;
    for (const option of wanted) option.selected = true;
  };
}

function keepRadios(root: Node): Restorer {
  const radios = (selector: string): HTMLInputElement[] =>
    findAll(root, `input[type=radio]${selector}`);
  const defaults = new Set(radios('[checked]'));
  const ticked = radios(':checked:not([checked])');
  return () => {
    // A radio that was ever ticked by hand no longer heeds its attribute.
    for (const radio of defaults) if (!radio.defaultChecked) radio.checked &&= false;
    const newDefaults = radios('[checked]').filter((radio) => !defaults.has(radio));
    for (const radio of [...newDefaults, ...ticked]) radio.checked ||= true;
  };
}

/** For a custom control whose items are like options or radios, such as `<x-select>`. */
function keepItems(control: Element): Restorer | undefined {
  const itemsNow = (): Item[] =>
    findAll<Item>(control, '*').filter(
      (item) =>
        item !== control &&
        isCustom(item) &&
        (item.defaultSelected ?? item.defaultChecked) !== undefined,
    );
  const items = itemsNow();
  // A default given as `value` never takes the user's choice away.
  if (!items.length || control.hasAttribute('value')) return;
  const state = 'selected' in items[0]! ? 'selected' : 'checked';
  const chosen = new Set(items.filter((item) => item[state]));
  const defaults = items.filter((item) => item.defaultSelected ?? item.defaultChecked);
  if (!defaults.length && chosen.size && state === 'selected') {
    const standIn = items.find((item) => !item.hasAttribute('disabled'));
    if (standIn && !control.matches('[multiple], [placeholder]')) defaults.push(standIn);
  }
  if (defaults.length === chosen.size && defaults.every((item) => chosen.has(item))) return;

  return () => {
    const present = itemsNow();
    const kept = present.filter((item) => chosen.has(item));
    if (chosen.size && !kept.length) return;
    for (const item of kept) item[state] ||= true;
    for (const item of present) if (!chosen.has(item)) item[state] &&= false;
  };
}

/**
 * Takes note of what the user has chosen in `root`, before `edited` change and `placed` arrive.
 * Returns the function that puts it back.
 */
export function keepChoices(root: Node, edited: Node[], placed: Node[]): Restorer {
  const around = new Set<Node>();
  for (const node of edited) markUpwards(node, around);
  const restorers: (Restorer | undefined)[] = [];
  for (const control of around as Set<Element>) {
    if (isCustom(control)) {
      if (control.matches(':enabled, :disabled')) restorers.push(keepItems(control));
    } else if (nameOf(control) === 'select' && 'selectedOptions' in control) {
      restorers.push(keepSelection(control as HTMLSelectElement));
    }
  }
  const hasRadioNews =
    edited.some((node) => nameOf(node) === 'input') ||
    placed.some((node) => findAll(node, 'input[checked]').length);
  if (hasRadioNews) restorers.unshift(keepRadios(root));
  return () => restorers.forEach((restore) => restore?.());
}
