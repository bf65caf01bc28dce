import { nothing, type AttributePart, type ChildPart } from 'lit-html';
import { getCommittedValue, setCommittedValue } from 'lit-html/directive-helpers.js';
import { PartType } from 'lit-html/directive.js';
import { divert } from '../lit-internals/hydration.js';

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

/** Writes what the server left out or got wrong, and nothing else. */
function correct(part: AttributePart): void {
  const { element, name } = part;
  const value = valueOf(part);
  if (value === nothing) element.removeAttribute(name);
  else if (value !== UNKNOWN && String(value) !== element.getAttribute(name))
    element.setAttribute(name, value as string);
}

/** Has the part take its first value without writing it, and then calls `after`. */
function skipFirstWrite(part: AttributePart, after?: (part: AttributePart) => void): void {
  const { setValue, restore } = divert(part, (given, owner, firstIndex) => {
    restore();
    setValue(given, owner, firstIndex, true);
    after?.(part);
  });
}

/** Prepares a part whose element came from the server. */
export function hydrateAttribute(part: AttributePart): void {
  const { element, name } = part;
  const type: number = part.type;
  // The user may have opened or closed it.
  if (name === 'open' && type !== PartType.EVENT && element instanceof HTMLDetailsElement)
    return skipFirstWrite(part);
  const isSource = name === 'src' && element.matches('iframe, video, audio');
  if (type === PartType.EVENT || (type === PartType.PROPERTY && !isSource)) return;
  if (!part.strings) setCommittedValue(part, UNKNOWN);
  // Setting an attribute to the text it has would reload a frame or restart a video.
  if (type !== PartType.BOOLEAN_ATTRIBUTE) skipFirstWrite(part, correct);
}
