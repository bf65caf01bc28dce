// Where the errors of a whole form are to be seen.
import type { FieldNode } from '../../form/model/field-node.js';
import type { SubmitAttempt } from '../../form/model/submit-attempt.js';
import { isIndex, splitPath } from '../../form/paths.js';
import { isDisabled, nameOf } from '../control/control-values.js';
import type { FormHost } from '../form/form-host.js';
import { inDocumentOrder } from '../platform/dom.js';
import { nearest, rolesOf } from '../roles.js';
import type { ModelBinder } from './model-binder.js';
import { labelOf, type Problem } from './problems.js';

const inOrder = (problems: Problem[]): Problem[] =>
  inDocumentOrder(
    problems.filter(({ message }) => message),
    ({ element }) => element,
  );

/** Whether another library owns the errors of a control, or else those of the form. */
function isManual(form: FormHost, control?: Element): boolean {
  return (rolesOf(control).control ?? form).validateOn === 'manual';
}

/** Whether the model has an error that stops a submit. */
export function hasBlockingError(form: FormHost): boolean {
  const { model, bindings } = form.binder.value!;
  return (
    model.hasError() &&
    Object.keys(model.allErrors).some((path) => !isManual(form, bindings.get(path)?.controls[0]))
  );
}

/** Every error of the model that has a place on the page, in document order. Reactive. */
export function problemsOf(form: FormHost): Problem[] {
  const { groups, bindings } = form.binder.value!;
  const problems = [
    ...groups.value.map(({ element, error }) => ({ element, message: error() })),
    ...[...bindings.values()].flatMap((binding) => binding.problems),
  ];
  return inOrder(problems.filter(({ element }) => !isManual(form, element)));
}

/** The `error` attributes of the form and of all that is enabled in it. Reactive. */
export function outsideProblemsOf({ element, binder }: FormHost): Problem[] {
  const { groups, bindings, nativeErrors } = binder.value!;
  const ours = [...bindings.values()]
    .flatMap(({ ours }) => ours)
    .map(({ element, outsideError }) => ({ element, message: outsideError }));
  return inOrder([
    { element, message: element.error ?? '' },
    ...groups.value.map(({ element, outsideError }) => ({ element, message: outsideError() })),
    ...[...ours, ...nativeErrors.value].filter((each) => each.message && !isDisabled(each.element)),
  ]);
}

/** What a summary lists: errors from outside at once, and the rest once they have stopped someone. */
export function listedProblemsOf(form: FormHost): Problem[] {
  const binder = form.binder.value!;
  const { submitCount, hasGivenErrors } = binder.model;
  const part = submitCount ? undefined : binder.refusedPart.value;
  const isDue = ({ element }: Problem): unknown =>
    submitCount ||
    part?.contains(element) ||
    binder.bindingOf(element)?.hasGivenErrors ||
    rolesOf(element).group?.field?.given.value;
  const due = submitCount || part || hasGivenErrors ? problemsOf(form).filter(isDue) : [];
  const both = [...due, ...outsideProblemsOf(form)];
  return inOrder([...new Map(both.map((each) => [each.element, each])).values()]);
}

/**
 * Lets errors follow the controls that were sent, by their path or their name as written. A page
 * that renders its own rows moves and renames the controls, and the model's rows stay in place.
 */
export function noteSentControls(binder: ModelBinder, { sent, renumbered }: SubmitAttempt): void {
  binder.forEach(({ controls, field, path, value }) => {
    if (!value) return;
    const find = (): FieldNode | undefined =>
      value.isLeftBehind ? field : binder.bindingOf(controls[0]!)?.field;
    const keys = splitPath(nameOf(controls[0]!));
    const name = keys.join('.');
    if (!binder.bindings.has(name)) sent.set(name, find);
    sent.set(path, find);
    if (name === path || !nearest('group', controls[0]!)?.names.isForeign) return;
    const [row, place] = [keys, splitPath(path)].map((each) =>
      each.slice(0, each.findLastIndex(isIndex) + 1).join('.'),
    );
    if (row) renumbered.set(row, place!);
  });
}

/** At the root, without those of nameless controls, which show their own. */
function errorsOf(field: FieldNode): string[] {
  return field.parent ? [field.parseError ?? [], field.errors].flat() : field.formErrors;
}

/** The messages that no control or group shows, each with the name of its field. Reactive. */
export function unshownErrorsOf(form: FormHost): string[] {
  const binder = form.binder.value!;
  const { model, nativeErrors } = binder;
  const fromNative = inOrder([...nativeErrors.value]).map(
    ({ element, message }) => `${labelOf(element)}: ${message}`,
  );
  const unshown = form.summaryCount.value ? [] : [form.element.error || [], fromNative].flat();
  if ((!model.submitCount && !model.hasGivenErrors) || isManual(form)) return unshown;
  const { bindings, groups } = binder;
  const shownByGroups = new Set(groups.value.map(({ field, isNamed }) => isNamed && field));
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
