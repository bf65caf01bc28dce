import * as Vue from 'vue';
import type { DirectiveBinding } from 'vue';
import { toAttributes, type Tag } from './elements.js';
import { boundProps } from './props-directive.js';

/** What `compilerOptions()` makes of a `v-model` and of the attributes beside it. */
export interface Model {
  tag: string;
  /** Reads the expression, and so is up to date between renders too. */
  readonly current: unknown;
  assign(value: unknown): void;
  value?: unknown;
  'true-value'?: unknown;
  'false-value'?: unknown;
}

export type ModelBinding = DirectiveBinding<Model, 'lazy' | 'number' | 'trim', string>;

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || value instanceof Set;

/** A list that the app may change in place, as it is now. */
export const copyOf = (value: unknown): unknown => (isList(value) ? [...value] : value);

/** Tags hold text where a model may hold a number, and `''` where it may hold `null`. */
export function isSame(a: unknown, b: unknown): boolean {
  if (isList(a) && isList(b)) {
    const [first, second] = [[...a], [...b]];
    return first.length === second.length && first.every((item, at) => isSame(item, second[at]));
  }
  const toText = (value: unknown): unknown =>
    /^(number|bigint|boolean)$/.test(typeof value) ? String(value) : (value ?? '');
  return toText(a) === toText(b);
}

/** By its name, since a server has no element to ask. */
const isCheckbox = ({ value: model, arg }: ModelBinding): boolean =>
  !arg && /-(checkbox|switch)$/.test(model.tag);

function propertyOf(element: Tag, { arg }: ModelBinding): string {
  const property = arg ? Vue.camelize(arg) : 'typedValue' in element ? 'typedValue' : 'value';
  if (property in element) return property;
  throw new TypeError(
    arg
      ? `<${element.localName}> has no "${property}" for v-model:${arg}.`
      : `<${element.localName}> has no value for v-model. Name a property, as in v-model:open.`,
  );
}

function isTicked(model: Model, value: unknown): boolean {
  if (isList(value)) return [...value].some((item) => isSame(item, model.value ?? 'on'));
  return 'true-value' in model ? isSame(value, model['true-value']) : Boolean(value);
}

function readCheckbox(isChecked: boolean, model: Model): unknown {
  const { current, value = 'on' } = model;
  if (!isList(current)) {
    const name = isChecked ? 'true-value' : 'false-value';
    return name in model ? model[name] : isChecked;
  }
  if (isChecked === isTicked(model, current)) return [...current];
  return isChecked ? [...current, value] : [...current].filter((item) => !isSame(item, value));
}

function readControl(element: Tag, binding: ModelBinding): unknown {
  const { trim, number } = binding.modifiers;
  const choices = [...element.querySelectorAll('*')].map((child) => boundProps.get(child)?.value);
  const convert = (value: unknown): unknown => {
    if (typeof value !== 'string') return value;
    // As natively, an option whose value is bound to a number gives that number back.
    const choice = choices.find((each) => each != null && isSame(each, value));
    if (choice !== undefined && typeof choice !== 'string') return choice;
    if (number && !Number.isNaN(parseFloat(value))) return parseFloat(value);
    return trim ? value.trim() : value;
  };
  const value = element[propertyOf(element, binding)];
  return Array.isArray(value) ? value.map(convert) : convert(value);
}

/** The model's value that the element now stands for. */
export function read(element: Tag, binding: ModelBinding): unknown {
  const value = isCheckbox(binding)
    ? readCheckbox(Boolean(element.checked), binding.value)
    : readControl(element, binding);
  return binding.value.current instanceof Set && isList(value) ? new Set(value) : value;
}

export function write(element: Tag, binding: ModelBinding, value: unknown): void {
  if (isCheckbox(binding)) element.checked = isTicked(binding.value, value);
  else element[propertyOf(element, binding)] = copyOf(value);
}

/** The model as markup, which a server sends and a reset returns to. */
export function attributesOf(binding: ModelBinding): Record<string, string | undefined> {
  const { value: model, arg } = binding;
  const { current, tag } = model;
  if (isCheckbox(binding)) return toAttributes({ checked: isTicked(model, current) });
  const isRange = tag.endsWith('-slider') && Array.isArray(current);
  return toAttributes({ [arg ?? 'value']: isRange ? current.join() : current });
}
