import * as tags from '../../../../components/elements.js';
import { TextField } from '../../../../components/shared/text/text-field.js';
import { isScriptUrl } from '../../../element/safe-url.js';
import { rolesOf } from '../../../form-associated/roles.js';
import { holdsValue, nameOf, wrapperOf } from '../../../form-associated/control/control-values.js';
import type { FormControl } from '../../../form-associated/control/form-control.js';
import { joinText } from '../../../form-associated/naming/outside-text.js';
import type { ServerElement } from '../dom/element.js';
import { ServerControl } from '../dom/natives.js';
import { standInForChoice, standInForRadios } from './choices.js';
import * as looks from './looks.js';
import {
  element,
  meanwhile,
  placeStandIn,
  textIn,
  type Attributes,
  type StandIn,
} from './stand-in.js';

type Control = FormControl<unknown> & ServerElement;

/** What belongs to the tag's own input, or to scripts. */
const NOT_COPIED = /^(id|part|class|name|role|list|value|disabled|aria-.*)$/;

/** What every native control has of the tag that it stands in for. */
function commonAttributes(tag: Control): Attributes {
  const inner = tag['control'];
  const outer = wrapperOf(tag) as Control | undefined;
  const error = rolesOf(outer ?? tag).control!.display.shown.value;
  return {
    name: nameOf(tag) || (outer && nameOf(outer)) || null,
    form: tag.getAttribute('form'),
    disabled: tag['isDisabled'],
    autofocus: tag.hasAttribute('autofocus'),
    'aria-label': inner?.getAttribute('aria-label') || textIn(tag, '[part~=label]') || null,
    'aria-description': joinText([textIn(tag, '[part~=hint]'), error]) || null,
    'aria-invalid': error ? 'true' : null,
  };
}

/** A server reads numbers and dates in one form, which these types send in every language. */
function canonicalAttributes(tag: Control): Attributes {
  const limits = { min: tag.getAttribute('min'), max: tag.getAttribute('max') };
  if (tag instanceof tags.XDate || tag instanceof tags.XCalendar)
    return { type: 'date', ...limits };
  const isNumber = tag instanceof tags.XNumber || tag.getAttribute('type') === 'number';
  return isNumber ? { type: 'number', step: tag.getAttribute('step') ?? 'any', ...limits } : {};
}

function copyOfInput(tag: Control, attributes: Attributes): ServerElement {
  const inner = tag['control'] as unknown as ServerElement;
  const copied = inner.attributes.filter(({ name }) => !NOT_COPIED.test(name));
  return element(inner.localName, {
    ...Object.fromEntries(copied.map(({ name, value }) => [name, value])),
    ...attributes,
  });
}

function forText(tag: Control, common: Attributes): StandIn {
  const isCode = tag instanceof tags.XOtp;
  const native = copyOfInput(tag, {
    ...common,
    ...canonicalAttributes(tag),
    ...(isCode && { maxlength: String(tag.length) }),
  });
  Object.assign(native, { value: tag.value });
  return { natives: [native], styles: [looks.box, isCode ? looks.code : []], isLookalike: true };
}

function forCheckbox(tag: Control & tags.XCheckbox, common: Attributes): StandIn {
  const isSwitch = tag instanceof tags.XSwitch;
  const native = copyOfInput(tag, { ...common, value: tag.value, role: isSwitch && 'switch' });
  return { natives: [native], styles: isSwitch ? looks.toggle : looks.checkbox };
}

function forSlider(tag: Control & tags.XSlider, common: Attributes): StandIn {
  const scale = { min: tag.min || null, max: tag.max || null, step: tag.step || null };
  const natives = [tag.typedValue]
    .flat()
    .map((value) => element('input', { type: 'range', ...common, ...scale, value: String(value) }));
  return { natives, styles: looks.slider, after: '.area' };
}

/** For a control that only scripts can change: its value is still sent. */
function unchangeable(tag: Control, { name, form, disabled }: Attributes): StandIn {
  const sent = tag['formValue'];
  const entries =
    sent instanceof FormData ? [...sent] : [sent].flat().map((value) => [name, value]);
  const natives = entries.flatMap(([name, value]) =>
    typeof value === 'string'
      ? element('input', { type: 'hidden', name: name as string, form, disabled, value })
      : [],
  );
  return { natives };
}

function standInFor(tag: Control, common: Attributes): StandIn {
  if (tag instanceof TextField) return forText(tag, common);
  if (tag instanceof tags.XCheckbox) return forCheckbox(tag, common);
  if (tag instanceof tags.XSlider) return forSlider(tag, common);
  if (tag instanceof tags.XFile)
    return { natives: [copyOfInput(tag, common)], styles: looks.file, after: '[part=zone]' };
  if (tag instanceof tags.XCalendar) {
    const native = element('input', { ...common, ...canonicalAttributes(tag), value: tag.value });
    return { natives: [native], styles: looks.lastResort };
  }
  return standInForChoice(tag, common) ?? unchangeable(tag, common);
}

/** Gives a control in a form the native controls that send its value. */
export function standInForControl(tag: Control): void {
  const common = commonAttributes(tag);
  if (tag instanceof tags.XRadioGroup) return standInForRadios(tag, common);

  const wrapped = (tag as ServerElement)
    .querySelectorAll('*')
    .filter((inner) => wrapperOf(inner as never) === tag && holdsValue(inner as never));
  if (!wrapped.length) return placeStandIn(tag, standInFor(tag, common));
  // The page's own controls do the sending, once they have the name that the tag would send under.
  for (const inner of wrapped) {
    if (!(inner instanceof ServerControl)) continue;
    for (const name of ['name', 'form'])
      if (common[name] && !inner.hasAttribute(name)) inner.setAttribute(name, String(common[name]));
  }
}

const BUTTON_ATTRIBUTES = /^(name|value|form(|action|enctype|method|novalidate|target))$/;

/** Lays an unseen native button over one that submits or resets. */
export function standInForButton(tag: tags.XButton & ServerElement): void {
  if (tag.type === 'button' || isScriptUrl(tag.getAttribute('formaction'))) return;
  const inner = (tag as ServerElement).shadowRoot!.querySelector('button')!;
  const copied = (tag as ServerElement).attributes.filter(({ name }) =>
    BUTTON_ATTRIBUTES.test(name),
  );
  const native = element('button', {
    type: tag.type,
    ...Object.fromEntries(copied.map(({ name, value }) => [name, value])),
    disabled: tag.matches(':disabled'),
    'aria-label': inner.getAttribute('aria-label') || textIn(tag, 'button'),
  });
  meanwhile(inner, { inert: '' });
  placeStandIn(tag, { natives: [native], styles: looks.button });
}
