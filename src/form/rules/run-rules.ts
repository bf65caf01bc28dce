import {
  isAsync,
  isPromise,
  type Issue,
  type Validator,
  type ValidatorContext,
  type Verdict,
} from './validator.js';

export type Outcome = Issue[] | Promise<Issue[]>;

function toIssue(validator: Validator, verdict: Verdict): Issue {
  if (typeof verdict === 'string') return { message: verdict, flag: validator.flag };
  throw new TypeError(
    `The validator ${validator.name || '(unnamed)'} returned a ${typeof verdict}. Return a message, or nothing to pass.`,
  );
}

/** Stays synchronous for as long as the steps do. */
export function firstFailure(
  steps: [Validator, () => ReturnType<Validator>][],
  context: ValidatorContext | undefined,
): Outcome {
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

/** One run of a field's rules, which decides when the async ones start. */
export interface Turn extends ValidatorContext {
  /** Whether an async rule would have to wait. */
  readonly mustWait: boolean;
  inTurn(start: () => Outcome): Outcome;
}

/** Plain functions that have returned a promise, which is the only way to know that they can. */
const promising = /* @__PURE__ */ new WeakSet<Validator>();

/** Runs all the synchronous rules. If they pass, runs the others in turn until one fails. */
export function runRules(
  validators: readonly Validator[],
  value: unknown,
  values: unknown,
  context: Turn,
): Outcome {
  let issues: Issue[] = [];
  const later: Parameters<typeof firstFailure>[0] = [];
  for (const validator of validators) {
    if (isAsync(validator) || (promising.has(validator) && context.mustWait)) {
      later.push([validator, () => validator(value, values, context)]);
      continue;
    }
    const verdict = validator(value, values, context);
    if (isPromise(verdict)) {
      promising.add(validator);
      // It may never be awaited, if a rule ahead of it fails.
      verdict.then(undefined, () => {});
      later.push([validator, () => verdict]);
    } else if (verdict) {
      // Each field keeps its list, and `push` would make room in it for 16 more.
      issues = issues.concat(toIssue(validator, verdict));
    }
  }
  return issues.length || !later.length
    ? issues
    : context.inTurn(() => firstFailure(later, context));
}
