import { untrack } from '../../signals/graph.js';
import { watchOverlays } from '../platform/autofocus.js';
import { afterDispatch, interceptWithin } from '../platform/events.js';
import { elementsOf, isSubmitButton, member, type Listed } from '../platform/native-form.js';
import { watchForLibraries } from '../platform/page-libraries.js';
import { watchPresses } from '../platform/press.js';
import { rolesOf } from '../roles.js';
import { assistNativeInputs } from '../submit/implicit-submission.js';
import { dropErrors, dropErrorsAround, noteSubmit } from './outside-errors.js';
import { rereadPlainForm } from './plain-form-values.js';

/** The controls that have had an `invalid` event in this task. */
const refused = new Set<Element>();

function reveal(controls: Iterable<Element>): void {
  for (const control of controls) rolesOf(control).control?.reveal();
}

/** A bound control is passed over: asking it for its form would make its `<x-form>` supply one. */
function rereadFormOf(control: Listed): void {
  if (!rolesOf(control).control?.binding) rereadPlainForm(control.form);
}

function onPlainSubmit(this: HTMLFormElement): void {
  noteSubmit(this, this);
}

const listeners: Record<string, (event: Event, target: Listed) => void> = {
  // A date or a code that is half typed has no new value, and fires no `input`.
  beforeinput: (_, target) => void (Reflect.get(target, 'readOnly') || dropErrorsAround(target)),
  input(_, target) {
    dropErrorsAround(target);
    rereadFormOf(target);
  },
  change: (_, target) => rereadFormOf(target),
  reset(event, form) {
    if (!(form instanceof HTMLFormElement)) return;
    if (!rolesOf(form).form)
      afterDispatch(event, () => event.defaultPrevented || dropErrors(form, form));
    setTimeout(() => rereadPlainForm(form));
  },
  /** On the form itself, which a submit that only leads to the next step never reaches. */
  submit(_, form) {
    if (form instanceof HTMLFormElement && !rolesOf(form).form)
      member(form, 'addEventListener')('submit', onPlainSubmit, true);
  },

  /** Pressing a submit button shows the errors of a plain form. */
  click(event) {
    const button = (event.composedPath() as Listed[]).find(
      (node) => isSubmitButton(node) && node.form,
    );
    const form = button?.form;
    if (!form || rolesOf(form).form) return;
    for (const control of elementsOf(form)) rolesOf(control).control?.reread();
    rereadPlainForm(form);
    if (form.hasAttribute('novalidate') || button.hasAttribute('formnovalidate')) return;
    afterDispatch(event, () => event.defaultPrevented || reveal(elementsOf(form)));
  },

  // `checkValidity()`, which shows nothing, fires the same events as `reportValidity()` and
  // `requestSubmit()`. Only those two go on to focus an invalid control.
  invalid(_, target) {
    if (!refused.size) setTimeout(() => refused.clear());
    refused.add(target);
  },
  focusin(_, target) {
    if ([...refused].some((control) => control.contains(target))) reveal(refused);
  },
};

function dispatch(event: Event): void {
  untrack(() => listeners[event.type]!(event, event.target as Listed));
}

const watched = new WeakSet<Node>();

/** Listens, once for each document or shadow root, to what happens around the controls in it. */
export function watchRoot(root: Node): void {
  if (watched.has(root)) return;
  watched.add(root);
  interceptWithin(root);
  watchOverlays(root);
  for (const type in listeners) root.addEventListener(type, dispatch, true);
  assistNativeInputs(root);
  watchPresses();
  watchForLibraries();
}
