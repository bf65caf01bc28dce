import { flatAncestry, flatDescendants, isElement } from '../flat-tree.js';
import { removeChips } from './choices.js';
import { describe, fields } from './find.js';
import { click, fire, pressKey, replaceText, writeValue } from './gestures.js';
import { partOf, quote } from './names.js';
import { settle } from './time.js';

export type Entry =
  string | number | boolean | File | readonly (string | number)[] | readonly File[];

type Field = HTMLElement & {
  typedValue?: unknown;
  /** How a `FormControl` takes a value that the user chose. */
  commit?(value: unknown): void;
};

const isFile = (value: unknown): value is File => Object(value)[Symbol.toStringTag] === 'File';
const isText = (value: unknown): value is string | number => /^(string|number)$/.test(typeof value);

function refuse(field: Field, wanted: string, value: unknown): never {
  throw new TypeError(`${describe(fields, field)} takes ${wanted}, not ${quote(value)}.`);
}

function tick(field: Field, box: HTMLInputElement, value: Entry): void {
  if (typeof value !== 'boolean' || (box.type === 'radio' && !value))
    refuse(field, box.type === 'radio' ? 'true' : 'true or false', value);
  if (box.checked !== value) click(box);
}

function upload(field: Field, input: HTMLInputElement, value: Entry): void {
  const files: unknown[] = [value].flat();
  if (!files.every(isFile)) refuse(field, 'a File or a list of them', value);
  if (files.length > 1 && !input.multiple) refuse(field, 'one file', files.length);
  input.focus();
  const { DataTransfer } = input.ownerDocument.defaultView!;
  if (DataTransfer) {
    const transfer = new DataTransfer();
    for (const file of files) transfer.items.add(file);
    input.files = transfer.files;
  } else {
    // jsdom cannot make a list, but its input's own is an array inside, which a reset then empties.
    const list = input.files!;
    const inner = Reflect.get(list, Object.getOwnPropertySymbols(list)[0]!);
    const unwrap = (file: File): unknown =>
      Reflect.get(file, Object.getOwnPropertySymbols(file)[0]!);
    inner.splice(0, inner.length, ...files.map(unwrap));
  }
  fire(input, 'input', 'change');
}

async function slide(field: Field, thumbs: HTMLInputElement[], value: Entry): Promise<void> {
  const values: unknown[] = [value].flat();
  if (values.length !== thumbs.length || !values.every(isText))
    refuse(field, thumbs.length > 1 ? `${thumbs.length} numbers` : 'a number', value);
  // A thumb stops at the other one, which may have to make room first.
  const moves = [...thumbs.entries()];
  if (Number(values[0]) > Number(thumbs[1]?.value)) moves.reverse();
  for (const [index, thumb] of moves) {
    thumb.focus();
    writeValue(thumb, String(values[index]));
    fire(thumb, 'input', 'change');
    await settle();
  }
}

async function enterTags(field: Field, input: HTMLInputElement, value: Entry): Promise<void> {
  const tags: unknown[] = [value].flat();
  if (!tags.every(isText)) refuse(field, 'a list of texts', value);
  await removeChips(field);
  for (const tag of tags) {
    replaceText(input, String(tag));
    pressKey(input, 'Enter');
    await settle();
  }
}

/** A field that reads numbers the local way would take German `1.5` for an error or for 15. */
function textFor(field: Field, input: HTMLInputElement, value: string | number): string {
  if (typeof value === 'string' || !input.matches('[role=spinbutton]')) return String(value);
  const outer = flatAncestry(field).filter(isElement);
  const language = outer.find((each) => each.hasAttribute('lang'))?.getAttribute('lang');
  return value.toLocaleString(language || undefined, {
    useGrouping: false,
    maximumFractionDigits: 20,
  });
}

function type(field: Field, input: HTMLInputElement, value: Entry): void {
  if (!isText(value)) refuse(field, 'text', value);
  const before = input.value;
  replaceText(input, textFor(field, input, value));
  if (input.value !== before) fire(input, 'change');
}

/** Enters a value by way of whichever native control the field is, or has inside. */
export async function enter(field: Field, value: Entry): Promise<void> {
  const inputs = [field, ...flatDescendants(field)].filter((element): element is HTMLInputElement =>
    element.matches('input:not([type=hidden]), textarea, select'),
  );
  const [input] = inputs;
  const control = partOf(field, 'control');
  if (input?.type === 'range') return slide(field, inputs, value);
  // A rating's radios are numbered.
  if (input?.type === 'radio' && field.shadowRoot?.contains(input)) {
    const star = typeof value === 'number' ? inputs[value - 1] : undefined;
    if (!star) refuse(field, `a number from 1 to ${inputs.length}`, value);
    return tick(field, star, true);
  }
  const isGroup = control?.matches('[role=radiogroup]') || (inputs.length > 1 && input !== control);
  if (isGroup || input?.localName === 'select' || control?.matches('button[role=combobox]'))
    throw new Error(`${describe(fields, field)} is not typed into. Use choose().`);
  if (!input) {
    // A calendar, or a control of the user's own.
    if (!field.commit) throw new Error(`${describe(fields, field)} has nothing to fill.`);
    field.focus();
    return field.commit(value);
  }
  if (input.type === 'checkbox' || input.type === 'radio') return tick(field, input, value);
  if (input.type === 'file') return upload(field, input, value);
  if (Array.isArray(field.typedValue) && !input.matches('[role=combobox]'))
    return enterTags(field, input, value);
  type(field, input, value);
}
