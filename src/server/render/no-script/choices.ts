import * as tags from '../../../../components/elements.js';
import { Choice } from '../../../../components/shared/choice/choice.js';
import { toOptions } from '../../../../components/combobox/options.js';
import type { FormControl } from '../../../form-associated/control/form-control.js';
import type { ServerElement } from '../dom/element.js';
import { ServerOption } from '../dom/natives.js';
import * as looks from './looks.js';
import {
  element,
  meanwhile,
  placeStandIn,
  textIn,
  type Attributes,
  type StandIn,
} from './stand-in.js';

interface Option {
  value: string;
  label: string;
  group?: string;
  isDisabled?: boolean;
}

function childOptions(tag: ServerElement): Option[] {
  return tag
    .querySelectorAll(':not([hidden])')
    .filter((child) => child instanceof tags.XOption || child instanceof ServerOption)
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

function select(attributes: Attributes, options: Option[], chosen: string[]): ServerElement {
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

function forSelect(tag: tags.XSelect & ServerElement, common: Attributes): StandIn {
  const { multiple, placeholder, values, required, autocomplete } = tag;
  const prompt =
    !multiple && (placeholder || !values.length) ? [{ value: '', label: placeholder }] : [];
  const attributes = { ...common, multiple, autocomplete: autocomplete || null };
  const options = [...prompt, ...childOptions(tag)];
  if (multiple) return { natives: [select(attributes, options, values)], styles: looks.lastResort };
  const native = select({ ...attributes, required }, options, values);
  return { natives: [native], styles: [looks.box, looks.select], isLookalike: true };
}

function forCombobox(tag: tags.XCombobox & ServerElement, common: Attributes): StandIn | undefined {
  const { multiple, placeholder, values, required } = tag;
  const options: Option[] = [...childOptions(tag), ...toOptions(tag.options, 'options')];
  const isOpenEnded = tag.freeText || !options.length;
  if (tag.readOnly || (isOpenEnded && (multiple || !tag.freeText))) return undefined;

  const place = { after: '#control', isLookalike: !multiple };
  if (isOpenEnded) {
    const native = element('input', { ...common, placeholder, required, value: tag.value });
    return { natives: [native], styles: [looks.box, looks.combobox], ...place };
  }
  const unlisted = values.filter((value) => !options.some((option) => option.value === value));
  options.push(...unlisted.map((value) => ({ value, label: value })));
  if (multiple) {
    const native = select({ ...common, multiple }, options, values);
    return { natives: [native], styles: looks.lastResort, ...place };
  }
  const native = select(
    { ...common, required },
    [{ value: '', label: placeholder }, ...options],
    values,
  );
  return { natives: [native], styles: [looks.box, looks.combobox, looks.select], ...place };
}

function forRating({ max, value }: tags.XRating, common: Attributes): StandIn {
  const options = Array.from({ length: max + 1 }, (_, stars) => ({
    value: stars ? String(stars) : '',
    label: '★'.repeat(stars) + '☆'.repeat(max - stars),
  }));
  // A rating that a script gave may be a fraction.
  if (!options.some((option) => option.value === value)) options.push({ value, label: value });
  return { natives: [select(common, options, [value])], styles: looks.lastResort };
}

/** A `<select>` for a control that offers choices, if it has any to offer. */
export function standInForChoice(
  tag: FormControl<unknown> & ServerElement,
  common: Attributes,
): StandIn | undefined {
  if (tag instanceof tags.XSelect) return forSelect(tag, common);
  if (tag instanceof tags.XCombobox) return forCombobox(tag, common);
  return tag instanceof tags.XRating && !tag.readOnly ? forRating(tag, common) : undefined;
}

export function standInForRadios(
  group: tags.XRadioGroup & ServerElement,
  common: Attributes,
): void {
  for (const radio of (group as ServerElement).querySelectorAll('*')) {
    if (!(radio instanceof tags.XRadio)) continue;
    const native = element('input', {
      type: 'radio',
      ...common,
      value: radio.value,
      checked: radio.checked,
      required: group.required,
      disabled: common['disabled'] || Choice.of(radio).isDisabled.peek(),
      'aria-label': textIn(radio, '[part=label]'),
    });
    const row = (radio as ServerElement).shadowRoot!.querySelector('[role=radio]')!;
    meanwhile(row, { role: null, tabindex: null, 'aria-checked': null, 'aria-disabled': null });
    placeStandIn(radio, { natives: [native], styles: looks.radio });
  }
}
