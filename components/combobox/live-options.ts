import type { Option } from './options.js';

interface Host {
  values: string[];
}

/** An option with the properties of a native one, by which a form library reads and sets the choice. */
export function toLiveOption(host: Host, option: Option): { value: string; selected: boolean } {
  const { value, label, group, description, isDisabled: disabled } = option;
  const live = {
    value,
    label,
    group,
    description,
    disabled,
    // So that a library takes no present choice for an edit that outranks its saved value.
    defaultSelected: host.values.includes(value),
    get selected(): boolean {
      return host.values.includes(value);
    },
    set selected(isSelected: boolean) {
      const others = host.values.filter((other) => other !== value);
      if (isSelected !== live.selected) host.values = isSelected ? [...others, value] : others;
    },
  };
  return live;
}
