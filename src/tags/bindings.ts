import { nothing } from 'lit-html';
import { isDirectiveResult } from 'lit-html/directive-helpers.js';
import { isScriptUrl } from '../element/safe-url.js';
import { computed } from '../signals/computed.js';
import { isSignal, type ReadonlySignal } from '../signals/signal.js';

/** Makes what lit-html is given out of what the caller gave. */
export type Convert = (value: unknown) => unknown;

/** How one prop is written in a template. */
export interface Binding {
  /** With lit-html's prefix. Empty for a directive on the element itself. */
  name: string;
  convert: Convert;
}

/** Has `convert` apply to each value of a signal. Directives speak for themselves. */
function throughSignals(convert: Convert): Convert {
  // One computed for each signal, so that rendering again does not subscribe again.
  const converted = new WeakMap<object, ReadonlySignal>();
  const apply: Convert = (value) => {
    if (!isSignal(value))
      return value === nothing || isDirectiveResult(value) ? value : convert(value);
    if (!converted.has(value))
      converted.set(
        value,
        computed(() => apply(value.value)),
      );
    return converted.get(value);
  };
  return apply;
}

export const asChild: Convert = /* @__PURE__ */ throughSignals((value) => {
  if (typeof value === 'function')
    throw new TypeError('A function cannot be a child. Call it, or wrap it in computed().');
  if (typeof value === 'boolean') return nothing;
  return Array.isArray(value) ? value.map(asChild) : value;
});

function toAttribute(value: unknown): unknown {
  if (value == null || value === false) return nothing;
  return value === true ? '' : value;
}

const asIs: Convert = (value) => value;
const asAttribute = /* @__PURE__ */ throughSignals(toAttribute);
const asWord = /* @__PURE__ */ throughSignals((value) => value ?? nothing);
const asText = /* @__PURE__ */ throughSignals((value) => value ?? '');
const asFlag = /* @__PURE__ */ throughSignals(Boolean);
const asUrl = /* @__PURE__ */ throughSignals((value) =>
  isScriptUrl(value) ? nothing : toAttribute(value),
);
const asUrlProperty = /* @__PURE__ */ throughSignals((value) =>
  typeof value === 'string' && isScriptUrl(value) ? '' : value,
);
const asListener = /* @__PURE__ */ throughSignals((value) => {
  if (value == null || value === false) return nothing;
  if (typeof value === 'function' || typeof value === 'object') return value;
  throw new TypeError(`An event's listener must be a function, not a ${typeof value}.`);
});

const validName = /^[.?@]?[\p{L}_$][\p{L}\p{N}_$:.-]*$/u;
const takesMarkup = /^\.?(innerHTML|outerHTML|srcdoc)$/i;
const takesUrl = /^\.?((xlink:)?href|src|action|formaction|data)$/i;
/** For these, "false" is a value of its own and differs from no attribute. */
const takesWord = /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i;

/** Once a user has edited one of these, its attribute no longer changes what it shows. */
const liveState: Record<string, Convert | undefined> = {
  'input value': asText,
  'input checked': asFlag,
  'input indeterminate': asFlag,
  'option selected': asFlag,
  'textarea value': asText,
};

export function bindingOf(tag: string, key: string): Binding {
  const refuse = (reason: string): never => {
    throw new TypeError(`<${tag}> cannot take ${JSON.stringify(key)}: ${reason}.`);
  };
  if (!validName.test(key)) refuse('that is no name of an attribute, a property or an event');
  if (takesMarkup.test(key)) refuse('it would turn text into markup');
  if (tag === 'select' && key === 'value') refuse('give one of its options `selected`');

  if (key === 'ref') return { name: '', convert: asIs };
  if (/^on./i.test(key)) return { name: `@${key.slice(2).toLowerCase()}`, convert: asListener };
  if (key[0] === '@') return { name: key, convert: asListener };
  if (key[0] === '?') return { name: key, convert: asIs };
  if (key[0] === '.') return { name: key, convert: takesUrl.test(key) ? asUrlProperty : asIs };

  const convert = liveState[`${tag} ${key}`];
  if (convert) return { name: `.${key}`, convert };
  return {
    name: key,
    convert: takesUrl.test(key) ? asUrl : takesWord.test(key) ? asWord : asAttribute,
  };
}
