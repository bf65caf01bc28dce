import { HANDLERS, type EventData, type Reply } from '../protocol.js';
import { isEditedAfter, setValue, type Field } from './typing.js';

type Tag = Field & Partial<HTMLFormElement> & { model?: { setErrors(errors: object): void } };

/** An event on its way, which is sent again until it is acknowledged. */
export interface Outgoing {
  number: number;
  handler: string;
  data: EventData;
  /** Takes the reply, or `undefined` if there was nothing to say. */
  settle(reply?: Omit<Reply, 'event'> | { failure: string }): void;
}

export function handlerOf({ type, currentTarget }: Event): string | undefined {
  const names = (currentTarget as Element).getAttribute(HANDLERS)?.split(' ');
  return names?.find((name) => name.startsWith(`${type}:`))?.slice(type.length + 1);
}

/** What of a value is data, without elements and functions. */
const plain = (value: unknown): unknown =>
  JSON.parse(
    JSON.stringify(value, (_, item) => (item instanceof Node ? undefined : item)) ?? 'null',
  ) ?? undefined;

/** Throws for what cannot be sent. */
export function describe(event: Event): EventData {
  const { type, target, detail, key, submitter } = event as CustomEvent &
    KeyboardEvent &
    SubmitEvent;
  if (type.endsWith('submit') && (submitter !== undefined || detail?.formData)) {
    event.preventDefault();
    const entries = [
      ...((detail?.formData as FormData) ?? new FormData(target as HTMLFormElement, submitter)),
    ];
    if (entries.some(([, value]) => (value as File).name))
      throw new TypeError('A live form cannot send files');
    return {
      entries: entries.filter(([, value]) => typeof value === 'string') as [string, string][],
    };
  }
  if (type === 'click' && (event.currentTarget as Element).matches('a[href]'))
    event.preventDefault();
  const { value, checked, name } = target as Field;
  return {
    value: plain(value),
    checked: checked === true,
    name: typeof name === 'string' ? name : undefined,
    key,
    detail: plain(detail),
    held: ['altKey', 'ctrlKey', 'metaKey', 'shiftKey'].filter((each) => event[each as 'bubbles']),
  };
}

/** Does to the event's target what the reply asks. An `<x-form>` is busy until then. */
export function settlerOf(
  event: Event,
  number: number,
  fail: (reason: string) => void,
): Outgoing['settle'] {
  const target = event.target as Tag;
  let done: ((failure?: string) => void) | undefined;
  (event as CustomEvent).detail?.waitUntil?.(
    new Promise<void>(
      (resolve, reject) => (done = (failure) => (failure ? reject(new Error(failure)) : resolve())),
    ),
  );
  return (given = {}) => {
    const { errors, failure, reset, value, redirect } = given as Reply;
    if (errors) target.model?.setErrors(errors);
    if (value !== undefined) setValue(target, value, number, true);
    // A reset would take what has been typed since.
    if (reset && ![...target.querySelectorAll('*')].some((field) => isEditedAfter(field, number)))
      target.reset?.();
    if (failure) fail(failure);
    done?.(failure);
    if (redirect) location.assign(redirect);
  };
}
