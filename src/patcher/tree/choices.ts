// A browser keeps what was typed or ticked when the default changes, but not what was chosen among
// several: a new `selected` or `checked` on another option takes the choice away.
import { findAll } from './dom.js';

/** The options that a select would have selected if it had just been parsed. */
function defaultOptions(select: HTMLSelectElement): HTMLOptionElement[] {
  const marked = [...select.querySelectorAll<HTMLOptionElement>('option[selected]')];
  if (select.multiple) return marked;
  const isDropDown = select.size <= 1;
  const first = isDropDown && select.querySelector<HTMLOptionElement>('option:not(:disabled)');
  const option = marked.at(-1) ?? first;
  return option ? [option] : [];
}

function isSelection(select: HTMLSelectElement, options: HTMLOptionElement[]): boolean {
  return select.selectedOptions.length === options.length && options.every((one) => one.selected);
}

function keepSelection(select: HTMLSelectElement): () => void {
  const isTouched = !isSelection(select, defaultOptions(select));
  const chosen = new Map([...select.selectedOptions].map((option) => [option, option.value]));
  return () => {
    let wanted = defaultOptions(select);
    if (isTouched) {
      // An option's element may now stand for another value, so the values decide.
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

/** Takes note of what the user has chosen in `root`. Returns the function that puts it back. */
export function keepChoices(root: Node): () => void {
  const restorers = findAll<HTMLSelectElement>(root, 'select')
    .filter((select) => select.options)
    .map(keepSelection);
  const radios = findAll<HTMLInputElement>(root, 'input[type=radio]:checked:not([checked])');
  return () => {
    for (const restore of restorers) restore();
    for (const radio of radios) radio.checked ||= true;
  };
}
