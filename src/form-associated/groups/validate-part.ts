import { change } from '../../form/model/change.js';
import type { GivenErrors } from '../../form/model/field-node.js';
import { untrack } from '../../signals/graph.js';
import { problemsOf } from '../binding/form-errors.js';
import type { Problem } from '../binding/problems.js';
import type { FormHost } from '../form/form-host.js';

/** The errors from a server that have stopped someone once. */
const repeated = new WeakSet<GivenErrors>();

/** Waits for the checks inside `part`. Shows what fails there, and returns the first of it. */
export async function validatePart(form: FormHost, part: Element): Promise<Problem | undefined> {
  const binder = form.binder.peek()!;
  const fields = untrack(() => [
    ...[...binder.bindings.values()].filter(({ controls }) =>
      controls.some((control) => part.contains(control)),
    ),
    ...binder.groups.value.filter(({ element }) => part.contains(element)),
  ]).map(({ field }) => field);
  change(() => {
    for (const field of fields) {
      field.retry();
      // A server's refusal may not be the field's own fault, so it holds someone up only once.
      const given = field.given.value;
      if (given?.answersSubmit && repeated.has(given)) field.given.value = undefined;
      if (given) repeated.add(given);
    }
  });

  const findProblem = (): Problem | undefined =>
    untrack(() => problemsOf(form).find(({ element }) => part.contains(element)));
  const isPending = (): boolean => untrack(() => fields.some((field) => field.isPending));
  while (!findProblem() && isPending())
    await Promise.all(untrack(() => fields.map((field) => field.settle())));
  const problem = findProblem();
  if (problem) binder.reveal(part);
  binder.refusedPart.value = problem && part;
  return problem;
}
