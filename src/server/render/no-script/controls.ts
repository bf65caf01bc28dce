import { rolesOf } from '../../../form-associated/roles.js';
import { holdsValue, nameOf, wrapperOf } from '../../../form-associated/control/control-values.js';
import type { FormControl } from '../../../form-associated/control/form-control.js';
import { joinText } from '../../../form-associated/naming/outside-text.js';
import { idOf } from '../../../form-associated/naming/part-id.js';
import { NATIVE_SLOT } from '../../../hydrate/natives.js';
import type { ServerElement } from '../dom/element.js';
import { ServerControl } from '../dom/natives.js';
import { needsOf } from '../tag-needs.js';
import {
  element,
  meanwhile,
  placeStandIn,
  textIn,
  type Attributes,
  type StandIn,
} from './stand-in.js';

type Control = FormControl<unknown> & ServerElement;

/** What every native control has of the tag that it stands in for. */
function commonAttributes(tag: Control): Attributes {
  const { control: inner, isDisabled } = rolesOf(tag).control!;
  const outer = wrapperOf(tag) as Control | undefined;
  const error = rolesOf(outer ?? tag).control!.display.shown.value;
  return {
    name: nameOf(tag) || (outer && nameOf(outer)) || null,
    form: tag.getAttribute('form'),
    disabled: isDisabled,
    autofocus: tag.hasAttribute('autofocus'),
    'aria-label': inner?.getAttribute('aria-label') || textIn(tag, '[part~=label]') || null,
    'aria-description': joinText([textIn(tag, '[part~=hint]'), error]) || null,
    'aria-invalid': error ? 'true' : null,
  };
}

/** For a control that only scripts can change: its value is still sent. */
function unchangeable(tag: Control, { name, form, disabled }: Attributes): StandIn {
  const sent = rolesOf(tag).control!.formValue;
  const entries =
    sent instanceof FormData ? [...sent] : [sent].flat().map((value) => [name, value]);
  const natives = entries.flatMap(([name, value]) =>
    typeof value === 'string'
      ? element('input', { type: 'hidden', name: name as string, form, disabled, value })
      : [],
  );
  return { natives };
}

/**
 * Has a test's search by label find the native controls alone. The tag's own control may show until
 * scripts come, and keeps its name: a browser passes over a blank reference, and the search does not.
 */
function handOverLabel(tag: Control, name: string | null): void {
  const inner = rolesOf(tag).control!.control as ServerElement | null;
  const slot = (tag as ServerElement).shadowRoot!.querySelector(`slot[name=${NATIVE_SLOT}]`);
  if (!inner || !slot) return;
  // A second slot of one name stays empty, and goes with the first.
  const blank = element('slot', { name: NATIVE_SLOT, hidden: true });
  slot.append(blank);
  meanwhile(inner, { 'aria-label': name, 'aria-labelledby': idOf(blank as never) });
}

/** Gives a control in a form the native controls that send its value. */
export function standInForControl(tag: Control): void {
  const common = commonAttributes(tag);
  const wrapped = (tag as ServerElement)
    .querySelectorAll('*')
    .filter((inner) => wrapperOf(inner as never) === tag && holdsValue(inner as never));
  if (!wrapped.length) {
    const standIn = needsOf(tag.constructor).standIn?.(tag, common);
    placeStandIn(tag, standIn ?? unchangeable(tag, common));
    return handOverLabel(tag, common['aria-label'] as string | null);
  }
  // The page's own controls do the sending, once they have the name that the tag would send under.
  for (const inner of wrapped) {
    if (!(inner instanceof ServerControl)) continue;
    for (const name of ['name', 'form'])
      if (common[name] && !inner.hasAttribute(name)) inner.setAttribute(name, String(common[name]));
  }
}
