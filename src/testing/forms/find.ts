import { isImitatedDom } from '../../element/imitation.js';
import { SET_UP, isFormAssociated } from '../environment.js';
import { flatAncestry, flatDescendants, hostOf, isElement } from '../flat-tree.js';
import { fits, labelsOf, listOf, quote, textOf, type Name } from './names.js';

/** An element, or the text that names it. */
export type Target = Name | Element;

const NATIVE_BUTTON = 'button, input[type=submit], input[type=reset], input[type=button]';

const isCustomButton = (element: Element): boolean =>
  isFormAssociated(element) && 'formAction' in element;

function isField(element: Element): boolean {
  if (!element.localName.includes('-'))
    return (
      element.matches('input, select, textarea, fieldset, [role=radiogroup]') &&
      !element.matches(`${NATIVE_BUTTON}, [type=hidden]`)
    );
  // A group of ours is no control, but has a label and an error as one does.
  return isFormAssociated(element) ? !isCustomButton(element) : 'error' in element;
}

/** The host whose shadow root holds the element. */
const ownerOf = (element: Element): Element | undefined => hostOf(element.getRootNode());

/** A tag that is laid out as its contents has no box of its own, so the nearest box is asked. */
export function isShown(element: Element): boolean {
  const hasBox = (outer: Element): boolean => getComputedStyle(outer).display !== 'contents';
  const box = isImitatedDom() ? element : flatAncestry(element).filter(isElement).find(hasBox);
  return box?.checkVisibility() ?? false;
}

interface Kind {
  noun: string;
  includes(element: HTMLElement): boolean;
  namesOf(element: HTMLElement): string[];
}

export const fields: Kind = {
  noun: 'field',
  includes(element) {
    const owner = ownerOf(element);
    return isField(element) && !(owner && isField(owner));
  },
  namesOf: labelsOf,
};

export const buttons: Kind = {
  noun: 'button',
  includes(element) {
    if (isCustomButton(element)) return true;
    const owner = ownerOf(element);
    const isButton = element.matches(
      `${NATIVE_BUTTON}, summary, [role=button], [role=tab], [role^=menuitem]`,
    );
    return isButton && !element.matches('[role=combobox]') && !(owner && isCustomButton(owner));
  },
  namesOf(element) {
    const text = element.localName === 'input' ? element.getAttribute('value') : textOf(element);
    return [...labelsOf(element), text ?? ''];
  },
};

function checkEnvironment(): void {
  if (!globalThis.document)
    throw new Error('There is no document. Run this test in jsdom, happy-dom or a browser.');
  if (isImitatedDom() && !(SET_UP in document))
    throw new Error("In jsdom and happy-dom, first import 'tagwright/testing/setup'.");
}

/** The one element of a kind that is on screen and has this name. */
export function find(kind: Kind, target: Target, within?: ParentNode): HTMLElement {
  checkEnvironment();
  const { noun } = kind;
  if (isElement(target)) {
    flatDescendants(target);
    return target as HTMLElement;
  }
  if (typeof target !== 'string' && !(target instanceof RegExp))
    throw new TypeError(`A ${noun} is given by text, a RegExp or an element, not ${target}.`);
  if (within !== undefined && !within?.nodeType)
    throw new TypeError(`The place to look in must be an element, not ${quote(within)}.`);

  const all = flatDescendants(within ?? document).filter(kind.includes);
  const named = all.filter((each) => kind.namesOf(each).some((text) => fits(target, text)));
  // A wrapper, such as `<x-field>`, gives its label to the control inside it.
  const shown = named
    .filter(isShown)
    .filter((each) => !named.some((outer) => isWrapper(outer, each)));
  if (shown.length === 1) return shown[0]!;
  if (shown.length) {
    throw new Error(
      `${shown.length} ${noun}s match ${quote(target)}. As the last argument, pass an element that holds only one.`,
    );
  }
  if (named.length) throw new Error(`The ${noun} ${quote(target)} is hidden.`);
  const present = all.filter(isShown).map((each) => kind.namesOf(each)[0] ?? '');
  throw new Error(`No ${noun} matches ${quote(target)}. The ${noun}s are: ${listOf(present)}.`);
}

const isWrapper = (outer: Element, inner: Element): boolean =>
  outer !== inner && isFormAssociated(outer) && outer.contains(inner);

/** How a message refers to an element. */
export function describe(kind: Kind, element: HTMLElement): string {
  const [name] = kind.namesOf(element);
  return `The ${kind.noun} ${name ? quote(name) : `<${element.localName}>`}`;
}

export function isDisabled(element: Element): boolean {
  const inner = element.shadowRoot?.querySelector('[part~=control], [role]');
  return [element, inner].some((each) => each?.matches(':disabled, [aria-disabled=true]'));
}
