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

export function childOptions(tag: ServerElement): Option[] {
  return tag
    .querySelectorAll(':not([hidden])')
    .filter((child) => child instanceof XOption || child instanceof ServerOption)
    .map((option) => {
      const { label, text } = Choice.of(option as unknown as HTMLElement);
      const group = option.parentElement === tag ? null : option.parentElement;
      return {
        value: option.getAttribute('value') ?? text,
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
