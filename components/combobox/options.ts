import { foldForSearch } from '../shared/search.js';

/** An option as data. Text alone is both its value and its label. */
export type ComboboxOption =
  | string
  | number
  | {
      value: string | number;
      label?: string;
      disabled?: boolean;
      /** The heading that it is listed under. */
      group?: string;
      /** Shown beside the label, and not searched. */
      description?: string;
    };

/** Gives the options for what was typed. The signal aborts when they are no longer wanted. */
export type ComboboxSource = (
  query: string,
  context: { signal: AbortSignal },
) => readonly ComboboxOption[] | PromiseLike<readonly ComboboxOption[]>;

export interface Option {
  readonly id: string;
  readonly value: string;
  readonly label: string;
  /** The label as it is searched. */
  readonly key: string;
  readonly group: string;
  readonly description: string;
  readonly isDisabled: boolean;
}

let lastId = 0;

export function keyOf(text: string): string {
  return foldForSearch(text).replace(/\s+/g, ' ').trim();
}

export function toOption(data: Exclude<ComboboxOption, string | number>): Option {
  const label = String(data.label ?? data.value);
  return {
    // Never reused, since a screen reader speaks only when the active id changes.
    id: `option-${++lastId}`,
    value: String(data.value),
    label,
    key: keyOf(label),
    group: String(data.group ?? ''),
    description: String(data.description ?? ''),
    isDisabled: Boolean(data.disabled),
  };
}

/** `origin` names the list in an error. */
export function toOptions(list: unknown, origin: string): Option[] {
  if (!Array.isArray(list)) throw new TypeError(`${origin} must be an array, not ${typeof list}.`);
  return list.map((item, at) => {
    const data = typeof item === 'object' ? item : { value: item };
    if (!/^(string|number)$/.test(typeof data?.value))
      throw new TypeError(`${origin} must hold text or { value, label }; item ${at} has no value.`);
    return toOption(data);
  });
}

/**
 * Puts the old option in place of each new one that says the same. An app may give its options anew
 * on every render, and a new row would lose a click under way and be read out again.
 */
export function keepUnchanged(options: readonly Option[], before: readonly Option[]): Option[] {
  const unused = new Map(before.map((option) => [option.value, option]));
  const traits = ['label', 'group', 'description', 'isDisabled'] as const;
  return options.map((option) => {
    const old = unused.get(option.value);
    unused.delete(option.value);
    return old && traits.every((trait) => old[trait] === option[trait]) ? old : option;
  });
}
