import type { User } from './user.js';

/**
 * What sets a control apart. The first three leave out the tests that cannot apply, and the others
 * add tests.
 *
 * - `group`: its native counterpart is several elements, as radios are.
 * - `wrapper`: it stands around a native control, which takes the attributes.
 * - `button`: it holds no value, and so has no `write`.
 * - `same-role`: it is announced with the role, value and states of its counterpart.
 * - `submits-on-enter`: Enter in it submits the form.
 * - `cancelable-keys`: it acts on a key after the page's listeners, which can cancel that.
 * - `cloneable`: a clone has its value.
 * - `inner-events`: its `input` and `change` events come from controls inside it.
 * - `typed`: it is edited as text, so it has `readonly`, and `change` waits for the edit to end.
 * - `text`: it takes any text, and has the selection and length limits of `<input>`.
 * - `checkbox`: it has the `checked`, `defaultChecked` and `indeterminate` of a checkbox.
 */
export type Trait = (typeof traits)[number];

const traits = [
  'group',
  'wrapper',
  'button',
  'same-role',
  'submits-on-enter',
  'cancelable-keys',
  'cloneable',
  'inner-events',
  'typed',
  'text',
  'checkbox',
] as const;

/** A custom control and its native counterpart. The functions are given each of the two in turn. */
export interface ControlKind<Control extends HTMLElement = HTMLInputElement> {
  /** The heading of its tests. */
  name: string;
  /** Its markup, with `attributes` on the control, and if `isPreset` a default that is not blank. */
  custom(attributes: string, isPreset: boolean): string;
  /** The same for the native control that it should behave like. */
  native(attributes: string, isPreset: boolean): string;
  /** Its value, in a form that is the same for both. By default, its `value`. */
  read?(control: Control): unknown;
  /** Sets, by script, a valid value other than the blank and the preset one. */
  write?(control: Control): void;
  /** Changes the value as a user does, once it has focus. Without this, no test edits it. */
  edit?(control: Control, user: User): Promise<void> | void;
  /** What to focus before an edit, if not the control. */
  focusTarget?(control: Control): HTMLElement | null | undefined;
  traits?: readonly Trait[];
  /** Why it differs on purpose, by the start of a test's name. Those tests are skipped. */
  differences?: Readonly<Record<string, string>>;
}

const functions = ['custom', 'native', 'read', 'write', 'edit', 'focusTarget'] as const;
const keys: readonly string[] = ['name', ...functions, 'traits', 'differences'];

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';

function* faultsOf(kind: ControlKind): Generator<string> {
  for (const key of Object.keys(kind))
    if (!keys.includes(key)) yield `"${key}" is none of ${keys.join(', ')}.`;

  const { traits: given = [], differences = {} } = kind;
  if (!Array.isArray(given)) yield 'traits must be an array.';
  for (const trait of given)
    if (!traits.includes(trait)) yield `the trait "${trait}" is none of ${traits.join(', ')}.`;

  const required = ['custom', 'native', ...(given.includes('button') ? [] : ['write'])];
  for (const key of functions) {
    const isExpected = required.includes(key) || kind[key] !== undefined;
    if (isExpected && typeof kind[key] !== 'function') yield `${key} must be a function.`;
  }

  for (const side of ['custom', 'native'] as const) {
    const markup: unknown = kind[side]('data-id="field"', false);
    if (typeof markup !== 'string' || !markup.includes('data-id="field"'))
      yield `${side} must return a string of markup with the attributes that it is given.`;
  }

  if (!isObject(differences)) yield 'differences must be an object of reasons by test name.';
  for (const [start, reason] of Object.entries(differences))
    if (!isText(start) || !isText(reason))
      yield `the difference "${start}" needs the start of a test's name, and a reason.`;
}

/** Throws for the first thing that is wrong with a kind. */
export function checkKind(kind: ControlKind): void {
  if (!isObject(kind) || !isText(kind.name))
    throw new TypeError(
      'describeControl() takes one object that describes a control, with a name.',
    );
  const [fault] = faultsOf(kind);
  if (fault) throw new TypeError(`${kind.name}: ${fault}`);
}
