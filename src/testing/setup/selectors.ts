// The pseudo-classes that depend on what this set-up adds, or that one of the DOMs gets wrong.
import type { View } from '../environment.js';
import { flatAncestry, focusedIn, hostOf } from '../flat-tree.js';
import { controlsOf, isDisabled, isListed } from './association.js';
import { internalsOf, isInvalid } from './internals.js';
import { isModal, isOpenPopover } from './overlays.js';
import { holderOf, outerOf, patch, toList } from './patch.js';

type Test = (element: Element, argument: string) => boolean;
type Matcher = (element: Element, selector: string) => boolean;

/** `undefined` for an element that is neither valid nor invalid. */
function hasError(element: Element): boolean | undefined {
  if (element.localName === 'form') return controlsOf(element as HTMLFormElement).some(isInvalid);
  if (element.localName === 'fieldset') return [...element.querySelectorAll('*')].some(isInvalid);
  const { willValidate } = internalsOf(element) ?? (element as HTMLInputElement);
  return isListed(element) && willValidate && !isDisabled(element) ? isInvalid(element) : undefined;
}

const canBeDisabled = (element: Element): boolean =>
  isListed(element) || /^opt(ion|group)$/.test(element.localName);

const isOff: Test = (element) =>
  isListed(element)
    ? isDisabled(element)
    : !!element.closest('option[disabled],optgroup[disabled]');

function focusOf({ ownerDocument }: Element): Element | null {
  const focused = focusedIn(ownerDocument);
  return focused === ownerDocument.body ? null : focused;
}

const tests: Record<string, Test> = {
  state: (element, name) => internalsOf(element)?.states.has(name.trim()) ?? false,
  disabled: (element) => canBeDisabled(element) && isOff(element, ''),
  enabled: (element) => canBeDisabled(element) && !isOff(element, ''),
  invalid: (element) => hasError(element) === true,
  valid: (element) => hasError(element) === false,
  defined: ({ localName, constructor }) =>
    !localName.includes('-') || customElements.get(localName) === constructor,
  modal: isModal,
  'popover-open': isOpenPopover,
  'focus-within': (element) => flatAncestry(focusOf(element)).includes(element),
  focus(element) {
    let focused = focusOf(element) ?? undefined;
    while (focused && focused !== element) focused = hostOf(focused.getRootNode());
    return Boolean(focused);
  },
};

const HANDLED = new RegExp(`:(${Object.keys(tests).join('|')})(?![\\w-])`);

/** Cuts ahead of each of `marks` that is outside brackets and quotes. */
function cutAt(marks: RegExp, selector: string): string[] {
  const pieces = [''];
  let depth = 0;
  for (const token of selector.match(/\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|./gs) ?? []) {
    if (!depth && token.length === 1 && marks.test(token)) pieces.push('');
    if (token === '(' || token === '[') depth++;
    if (token === ')' || token === ']') depth--;
    pieces[pieces.length - 1] += token;
  }
  return pieces;
}

/** Tests the handled pseudo-classes of the subject here, and leaves all else to `native`. */
function matches(element: Element, list: string, native: Matcher): boolean {
  return cutAt(/,/, list).some((listed) => {
    const selector = listed.replace(/^,/, '').trim();
    if (!HANDLED.test(selector)) return native(element, selector);
    const compounds = cutAt(/[\s>+~]/, selector);
    const [, combinator, subject] = /^([\s>+~]?)(.*)$/s.exec(compounds.pop()!)!;
    const own: (() => boolean)[] = [];
    const rest = cutAt(/[:.#[]/, subject!).filter((simple) => {
      const [, name = '', argument = ''] = /^:([\w-]+)(?:\((.*)\))?$/s.exec(simple) ?? [];
      if (Object.hasOwn(tests, name)) own.push(() => tests[name]!(element, argument));
      else if (/^(not|is|where)$/.test(name) && HANDLED.test(argument))
        own.push(() => matches(element, argument, native) !== (name === 'not'));
      else return true;
    });
    const remainder = compounds.join('') + combinator + (rest.join('') || '*');
    return native(element, remainder) && own.every((test) => test());
  });
}

export function installSelectors(view: View): void {
  patch(view.Element.prototype, (original) => {
    const native: Matcher = (element, selector) => original.matches.call(element, selector);
    return {
      matches(selector: string) {
        return HANDLED.test(selector)
          ? matches(outerOf(this), selector, native)
          : native(this, selector);
      },
      closest(selector: string) {
        if (!HANDLED.test(selector)) return original.closest.call(this, selector);
        return this.matches(selector)
          ? outerOf(this)
          : (this.parentElement?.closest(selector) ?? null);
      },
    };
  });

  // `:scope` would mean each candidate to `matches`.
  const isHandled = (selector: string): boolean =>
    HANDLED.test(selector) && !/:scope/.test(selector);
  for (const { prototype } of [view.Element, view.Document, view.DocumentFragment]) {
    patch(holderOf<ParentNode>(prototype, 'querySelectorAll'), (original) => ({
      querySelectorAll(selector: string) {
        if (!isHandled(selector)) return original.querySelectorAll.call(this, selector);
        return toList([...this.querySelectorAll('*')].filter((each) => each.matches(selector)));
      },
      querySelector(selector: string) {
        if (!isHandled(selector)) return original.querySelector.call(this, selector);
        return this.querySelectorAll(selector)[0] ?? null;
      },
    }));
  }
}
