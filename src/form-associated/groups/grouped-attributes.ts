import { givenPaths, holdsValue } from '../control/control-values.js';
import { UNGROUPED, fieldPath, sentName } from '../control/names.js';
import { ADDED } from '../platform/added-attributes.js';
import { setAttribute } from '../platform/dom.js';
import type { Listed } from '../platform/native-form.js';

/** What the page wrote on a control, and what a group has made of it. */
interface Overlay {
  group: object | undefined;
  ownName: string;
  givenName: string;
  isOwnDisabled: boolean;
  isGroupDisabled: boolean;
}

/** Holds a name such as `[]`, which a clone could not work out from the name that is sent. */
const OWN_NAME = 'x-name';

const overlays = new WeakMap<Element, Overlay>();

/** While rows change places, a checked radio can lose its tick to one that took its name first. */
const displaced = new WeakSet<Element>();

function isOwnDisabled(element: Element): boolean {
  return (element.getAttribute('disabled') ?? ADDED) !== ADDED;
}

function rename(element: Listed, name: string): void {
  const isChecked =
    element instanceof HTMLInputElement &&
    element.type === 'radio' &&
    (displaced.delete(element) || element.checked);
  const rivals = isChecked
    ? (element.getRootNode() as ParentNode).querySelectorAll(
        `input[name="${CSS.escape(name)}"]:checked`,
      )
    : [];
  for (const rival of rivals) displaced.add(rival);
  element.setAttribute('name', name);
  if (isChecked) element.checked = true;
}

/**
 * Gives a control that is not ours a group's prefix and disabled state. Attributes are the only
 * way, so the control's own are remembered, and come back when `group` is `undefined`.
 */
export function overlay(
  element: Listed,
  group: object | undefined,
  names = UNGROUPED,
  isDisabled = false,
): void {
  const name = element.getAttribute('name') ?? '';
  let state = overlays.get(element);
  if (!state)
    overlays.set(
      element,
      (state = {
        group,
        ownName: element.getAttribute(OWN_NAME) ?? name,
        givenName: name,
        isOwnDisabled: false,
        isGroupDisabled: false,
      }),
    );
  state.group = group;

  if (name !== state.givenName) state.ownName = name;
  state.givenName = holdsValue(element) ? sentName(names, state.ownName) : state.ownName;
  givenPaths.set(element, [state.givenName, fieldPath(names, state.ownName)]);
  if (name !== state.givenName) rename(element, state.givenName);
  const isAmbiguous = holdsValue(element) && sentName(names, state.givenName) !== state.givenName;
  setAttribute(element, OWN_NAME, isAmbiguous && state.ownName);

  if (!state.isGroupDisabled) state.isOwnDisabled = isOwnDisabled(element);
  state.isGroupDisabled = isDisabled;
  if (!state.isOwnDisabled) setAttribute(element, 'disabled', isDisabled && ADDED);
}

/** Gives the attributes back, unless another group has the control by now. */
export function removeOverlay(element: Listed, group: object): void {
  if (overlays.get(element)?.group === group) overlay(element, undefined);
}

/** The page has written `disabled` on a control whose attribute its group was holding. */
export function noteDisabled(element: Element, group: object): void {
  const state = overlays.get(element);
  if (state?.group === group) state.isOwnDisabled = isOwnDisabled(element);
}
