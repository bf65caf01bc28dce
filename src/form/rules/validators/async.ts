import { isEmpty, named, type Untyped, type Validator, type Verdict } from '../validator.js';
import { toVerdict, type Test } from './custom.js';

export interface AsyncOptions {
  /** Milliseconds to wait after an edit. A submit does not wait. */
  debounce?: number;
  /** Milliseconds after which the check is aborted, and counts as one that could not be made. */
  timeout?: number;
  /**
   * Remembers the answers for recent values: `true`, or for so many milliseconds. An answer for
   * which another field was read is not remembered.
   */
  cache?: boolean | number;
  message?: string;
}

type Answer = Verdict | boolean;

const CACHE_SIZE = 100;

/** Gives `start` a signal that also aborts on time-out, and then rejects whatever it does. */
async function within<T>(
  milliseconds: number,
  outer: AbortSignal | undefined,
  start: (signal: AbortSignal) => T,
): Promise<Awaited<T>> {
  const controller = new AbortController();
  const { signal } = controller;
  outer?.addEventListener('abort', () => controller.abort(outer.reason));
  const timer = setTimeout(
    () => controller.abort(new DOMException(`No answer in ${milliseconds} ms.`, 'TimeoutError')),
    milliseconds,
  );
  try {
    return await new Promise<Awaited<T>>((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      Promise.resolve(start(signal)).then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
  }
}

function asyncRule<Value = Untyped, Values = Untyped>(
  test: Test<Value, Values>,
  options: AsyncOptions | string = {},
): Validator<Value, Values> {
  if (typeof test !== 'function') throw new TypeError('async() needs a function.');
  const { debounce, timeout, cache, message } =
    typeof options === 'string' ? ({ message: options } as AsyncOptions) : options;
  const answers = new Map<unknown, { answer: Answer; locale?: string; expires: number }>();

  const ask: Test<Value, Values> = async (value, values, context) => {
    if (debounce) await context?.wait?.(debounce);
    context?.signal?.throwIfAborted();
    let isCacheable = Boolean(cache);
    if (cache && values) {
      values = new Proxy(values, {
        get(target, key) {
          isCacheable = false;
          return Reflect.get(target, key);
        },
      });
    }
    const answer = await (timeout
      ? within(timeout, context?.signal, (signal) =>
          test(value, values, {
            signal,
            path: context?.path,
            type: context?.type,
            locale: context?.locale,
          }),
        )
      : test(value, values, context));
    if (isCacheable && !context?.signal?.aborted) {
      if (answers.size >= CACHE_SIZE) answers.delete(answers.keys().next().value);
      const expires = cache === true ? Infinity : Date.now() + Number(cache);
      answers.set(value, { answer, locale: context?.locale, expires });
    }
    return answer;
  };

  const validator: Validator<Value, Values> = (value, values, context) => {
    if (isEmpty(value)) return null;
    const known = answers.get(value);
    // An answer is a message, in the language that it was asked in.
    const isKnown = known && known.locale === context?.locale && known.expires > Date.now();
    return toVerdict(isKnown ? known.answer : ask(value, values, context), message, context);
  };
  validator.isAsync = true;
  return validator;
}

/** A check that takes time. It runs only on a value that the field's other rules accept. */
export const async = /* @__PURE__ */ named('async', asyncRule);
