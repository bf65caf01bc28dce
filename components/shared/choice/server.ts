import {
  element,
  ServerOption,
  type Attributes,
  type ServerElement,
} from '../../../src/server/render/tag-kit.js';
import { XOption } from '../../option/option.js';
import { Choice } from './choice.js';

export interface Option {
  value: string;
  label: string;
  group?: string;
  isDisabled?: boolean;
}

/** Hidden options are left out unless they are chosen, when another would be sent in their place. */
export function childOptions(tag: ServerElement, chosen: string[]): Option[] {
  return tag
    .querySelectorAll('*')
    .filter((child) => child instanceof XOption || child instanceof ServerOption)
    .flatMap((option) => {
      const { label, text } = Choice.of(option as unknown as HTMLElement);
      const group = option.parentElement === tag ? null : option.parentElement;
      const value = option.getAttribute('value') ?? text;
      const isHidden = option.hasAttribute('hidden') || group?.hasAttribute('hidden');
      if (isHidden && !chosen.includes(value)) return [];
      return {
        value,
        label,
        group: group?.getAttribute('label') ?? undefined,
        isDisabled: option.hasAttribute('disabled') || group?.hasAttribute('disabled'),
      };
    });
}

export function nativeSelect(
  attributes: Attributes,
  options: Option[],
  chosen: string[],
): ServerElement {
  const native = element('select', attributes);
  const unmatched = new Set(chosen);
  let parent = native;
  for (const { value, label, group, isDisabled } of options) {
    if (!group) parent = native;
    else if (parent.getAttribute('label') !== group)
      native.append((parent = element('optgroup', { label: group })));
    const selected = unmatched.delete(value);
    parent.append(element('option', { value, selected, disabled: isDisabled }, label));
  }
  return native;
}
