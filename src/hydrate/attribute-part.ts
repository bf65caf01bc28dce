import { nothing, type AttributePart, type ChildPart } from 'lit-html';
import { getCommittedValue, setCommittedValue } from 'lit-html/directive-helpers.js';
import { PartType } from 'lit-html/directive.js';
import { divert } from './lit-internals.js';

/** Differs from every value, so that even `nothing` is written over what the server wrote. */
const UNKNOWN = Symbol();

/** The attribute's whole value: `nothing` for none, `UNKNOWN` if the binding has yet to say. */
function valueOf(part: AttributePart): unknown {
  const given = getCommittedValue(part as unknown as ChildPart);
  const { strings } = part;
  if (!strings) return given ?? '';
  const values = given as unknown[];
  if (values.includes(nothing)) return nothing;
  return strings.reduce((text, next, at) => text + (values[at - 1] ?? '') + next);
}

/** Has the part's first value correct the server's attribute, or else leave it alone. */
export function hydrateAttribute(part: AttributePart): void {
  const type: number = part.type;
  if (type === PartType.PROPERTY || type === PartType.EVENT) return;
  if (!part.strings) setCommittedValue(part, UNKNOWN);
  if (type === PartType.BOOLEAN_ATTRIBUTE) return;

  // Setting an attribute to the text it has would reload a frame or restart a video.
  const { setValue, restore } = divert(part, (given, owner, firstIndex) => {
    restore();
    setValue(given, owner, firstIndex, true);
    const { element, name } = part;
    const value = valueOf(part);
    if (value === nothing) element.removeAttribute(name);
    else if (value !== UNKNOWN && String(value) !== element.getAttribute(name))
      element.setAttribute(name, value as string);
  });
}
