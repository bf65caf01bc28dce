import { isAsync, isPromise, type Issue, type Validator, type Verdict } from './validator.js';

type Arguments = Parameters<Validator>;

function toIssue(validator: Validator, verdict: Verdict): Issue {
  if (typeof verdict === 'string') return { message: verdict, flag: validator.flag };
  throw new TypeError(
    `The validator ${validator.name || '(unnamed)'} returned a ${typeof verdict}. Return a message, or nothing to pass.`,
  );
}

/** Stays synchronous for as long as the steps do. */
export function firstFailure(
  steps: [Validator, () => ReturnType<Validator>][],
  context: Arguments[2] | undefined,
): Issue[] | Promise<Issue[]> {
  for (const [index, [validator, start]] of steps.entries()) {
    const verdict = start();
    if (isPromise(verdict)) {
      return Promise.resolve(verdict).then((settled) => {
        if (settled) return [toIssue(validator, settled)];
        return context?.signal?.aborted ? [] : firstFailure(steps.slice(index + 1), context);
      });
    }
    if (verdict) return [toIssue(validator, verdict)];
  }
  return [];
}

/** Runs all the synchronous rules. If they pass, runs the others in turn until one fails. */
export function runRules(
  validators: readonly Validator[],
  value: unknown,
  values: unknown,
  context: Arguments[2],
): Issue[] | Promise<Issue[]> {
  let issues: Issue[] = [];
  const later: Parameters<typeof firstFailure>[0] = [];
  for (const validator of validators) {
    if (isAsync(validator)) {
      later.push([validator, () => validator(value, values, context)]);
      continue;
    }
    const verdict = validator(value, values, context);
    if (isPromise(verdict)) {
      // It may never be awaited, if a rule ahead of it fails.
      verdict.then(undefined, () => {});
      later.push([validator, () => verdict]);
    } else if (verdict) {
      // Each field keeps its list, and `push` would make room in it for 16 more.
      issues = issues.concat(toIssue(validator, verdict));
    }
  }
  return issues.length || !later.length ? issues : firstFailure(later, context);
}
