import { isFormAssociated } from '../environment.js';
import { flatDescendants } from '../flat-tree.js';
import { describe, fields, isDisabled, isShown } from './find.js';
import { click, fire, replaceText } from './gestures.js';
import { fits, labelsOf, listOf, partOf, quote, textOf, type Name } from './names.js';
import { settle, waitFor } from './time.js';

interface Choice {
  element: HTMLElement;
  label: string;
  isChosen: boolean;
}

type Field = HTMLElement & { type?: string; multiple?: boolean; checked?: boolean };

function pick(field: Field, choices: Choice[], name: Name): Choice {
  const choice = choices.find(({ label }) => fits(name, label));
  const subject = describe(fields, field);
  if (!choice) {
    const present = listOf(choices.map(({ label }) => label));
    throw new Error(`${subject} has no choice ${quote(name)}. Its choices are: ${present}.`);
  }
  if (isDisabled(choice.element) && !choice.isChosen)
    throw new Error(`${subject} has the choice ${quote(name)} disabled.`);
  return choice;
}

function checkCount(field: Field, names: Name[], isMultiple: boolean): void {
  if (!isMultiple && names.length !== 1)
    throw new Error(`${describe(fields, field)} takes one choice, not ${names.length}.`);
}

/** The choices to click, so that those named are chosen and no others. */
function toClick(field: Field, choices: Choice[], names: Name[], isMultiple: boolean): Choice[] {
  checkCount(field, names, isMultiple);
  const wanted = names.map((name) => pick(field, choices, name));
  return isMultiple ? choices.filter((each) => each.isChosen !== wanted.includes(each)) : wanted;
}

function chooseInNativeSelect(field: Field, select: HTMLSelectElement, names: Name[]): void {
  const choices = [...select.options].map((element) => ({
    element,
    label: element.getAttribute('label') ?? textOf(element),
    isChosen: element.selected,
  }));
  const changed = toClick(field, choices, names, select.multiple).filter(
    ({ isChosen }) => select.multiple || !isChosen,
  );
  select.focus();
  for (const { element, isChosen } of changed) (element as HTMLOptionElement).selected = !isChosen;
  if (changed.length) fire(select, 'input', 'change');
}

/** An option's label leaves out its description. */
function optionsIn(field: Field): Choice[] {
  return flatDescendants(field)
    .filter((element) => element.matches('[role=option]') && isShown(element))
    .map((element) => ({
      element,
      label: element.getAttribute('label') ?? textOf(element.querySelector('bdi') ?? element),
      isChosen: element.getAttribute('aria-selected') === 'true',
    }));
}

async function chooseInList(field: Field, opener: HTMLElement, names: Name[]): Promise<void> {
  const isOpen = (): boolean => opener.getAttribute('aria-expanded') === 'true';
  if (!isOpen()) click(opener);
  await settle();
  try {
    for (const { element } of toClick(field, optionsIn(field), names, Boolean(field.multiple))) {
      click(element);
      await settle();
    }
  } finally {
    if (isOpen()) click(opener);
  }
}

/** Removes the chips of a combobox or a tag input. */
export async function removeChips(field: Field): Promise<void> {
  const removers = (): HTMLElement[] => [
    ...field.shadowRoot!.querySelectorAll<HTMLElement>('[part~=remove]'),
  ];
  for (let left = removers().length; left > 0; left--) {
    removers().at(-1)?.click();
    await settle();
  }
}

/** The list renders only the rows in view, and may come from a server, so each name is typed. */
async function searchAndChoose(
  field: Field,
  input: HTMLInputElement,
  names: Name[],
): Promise<void> {
  checkCount(field, names, Boolean(field.multiple));
  const search = async (text: string): Promise<Choice[]> => {
    replaceText(input, text);
    click(input);
    await settle();
    await waitFor(() => !field.matches(':state(loading)'));
    return optionsIn(field);
  };
  if (field.multiple) await removeChips(field);
  for (const name of names) {
    let choices = await search(typeof name === 'string' ? name : '');
    // So that the message lists what there is.
    if (!choices.some(({ label }) => fits(name, label))) choices = await search('');
    click(pick(field, choices, name).element);
    await settle();
  }
}

function boxesIn(field: Field): Choice[] {
  const isBox = (element: Field): boolean =>
    element.matches('[role=radio], input[type=radio], input[type=checkbox]');
  return flatDescendants(field)
    .filter((element) => isBox(element) && isShown(element))
    .map((element: Field) => {
      const { host } = element.getRootNode() as ShadowRoot;
      const named = host && host !== field && isFormAssociated(host) ? (host as Field) : element;
      return {
        element,
        label: labelsOf(named)[0] ?? textOf(element),
        isChosen: element.checked ?? element.getAttribute('aria-checked') === 'true',
      };
    });
}

/** Chooses by label in a select, a combobox, or a group of radios or checkboxes. */
export async function chooseIn(field: Field, names: Name[]): Promise<void> {
  const control = partOf(field, 'control');
  if (control?.matches('input[role=combobox]'))
    return searchAndChoose(field, control as HTMLInputElement, names);
  if (control?.matches('[role=combobox]')) return chooseInList(field, control, names);
  const select = field.localName === 'select' ? field : field.querySelector('select');
  if (select && (field === select || isFormAssociated(field)))
    return chooseInNativeSelect(field, select as HTMLSelectElement, names);

  const boxes = field.type === 'checkbox' && control?.localName === 'input' ? [] : boxesIn(field);
  if (!boxes.length) throw new Error(`${describe(fields, field)} has no choices. Use fill().`);
  const isMultiple = boxes.every(({ element }) => element.matches('[type=checkbox]'));
  for (const { element, isChosen } of toClick(field, boxes, names, isMultiple)) {
    if (isMultiple || !isChosen) click(element);
    await settle();
  }
}
