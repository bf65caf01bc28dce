// Where the errors of a whole form are to be seen.
import type { FieldNode } from '../../form/model/field-node.js';
import type { SentFields } from '../../form/model/submit-attempt.js';
import { splitPath } from '../../form/paths.js';
import { nameOf } from '../control/control-values.js';
import { inDocumentOrder } from '../platform/dom.js';
import type { ModelBinder } from './model-binder.js';
import { labelOf, type Problem } from './problems.js';

/** Every error that has a place on the page, in document order. Reactive. */
export function problemsOf({ groups, bindings }: ModelBinder): Problem[] {
  const problems = [
    ...groups.value
      .map(({ element, error }) => ({ element, message: error() }))
      .filter(({ message }) => message),
    ...[...bindings.values()].flatMap((binding) => binding.problems),
  ];
  return inDocumentOrder(problems, ({ element }) => element);
}

/**
 * Lets errors follow the controls that were sent, by their path or their name as written. A page
 * that renders its own rows moves and renames the controls, and the model's rows stay in place.
 */
export function noteSentControls(binder: ModelBinder, sent: SentFields): void {
  binder.forEach(({ controls, field, path, value }) => {
    if (!value) return;
    const find = (): FieldNode | undefined =>
      value.isLeftBehind ? field : binder.bindingOf(controls[0]!)?.field;
    const name = splitPath(nameOf(controls[0]!)).join('.');
    if (!binder.bindings.has(name)) sent.set(name, find);
    sent.set(path, find);
  });
}

/** At the root, without those of nameless controls, which show their own. */
function errorsOf(field: FieldNode): string[] {
  return field.parent ? [field.parseError ?? [], field.errors].flat() : field.formErrors;
}

/** The messages that no control or group shows, each with the name of its field. Reactive. */
export function unshownErrorsOf(binder: ModelBinder): string[] {
  const { model } = binder;
  if (!model.submitCount && !model.hasGivenErrors) return [];
  const { bindings, groups } = binder;
  const shownByGroups = new Set(groups.value.map(({ field, isNamed }) => isNamed && field));
  const unshown: string[] = [];
  // Going by the model's errors instead would have each edit look through them all.
  model.root.walk((field) => {
    const { path, parent } = field;
    const binding =
      bindings.get(path) ?? (Array.isArray(parent?.value) ? bindings.get(parent.path) : undefined);
    if (binding?.showsErrors || shownByGroups.has(field) || field.isMuted) return;
    // The browser's bubble points out one native control at a time, but not a hidden one.
    const control = path ? binding?.controls.find(({ type }) => type !== 'hidden') : undefined;
    const messages = !control && model.submitCount ? errorsOf(field) : field.given.value?.messages;
    for (const message of messages ?? []) {
      const name = control ? labelOf(control) : path;
      unshown.push(name ? `${name}: ${message}` : message);
    }
  });
  return unshown;
}
