import { Refusal } from '../app/refuse.js';
import type { Component } from './component.js';
import type { EventData, Reply } from './protocol.js';
import type { Handler } from './tree/writer.js';

/** The element that an event came from, as far as the browser has told. */
export interface LiveTarget {
  /** Setting it sets the value in the browser, unless more has been typed since. */
  value: string;
  readonly checked: boolean;
  readonly name: string;
  /** Resets the form in the browser. */
  reset(): void;
}

/** What a live handler gets. All of it comes from the visitor, but for a form's valid `values`. */
export interface LiveEvent<Detail = unknown> {
  readonly type: string;
  readonly target: LiveTarget;
  readonly currentTarget: LiveTarget;
  readonly detail: Detail;
  /** For `submit` and `x-submit`. */
  readonly formData: FormData;
  readonly key: string;
  readonly altKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly shiftKey: boolean;
  /** These do nothing: by now the event is over. */
  preventDefault(): void;
  stopPropagation(): void;
}

function toEvent(type: string, data: EventData, reply: Reply): LiveEvent {
  const {
    value = '',
    checked = false,
    name = '',
    key = '',
    held = [],
    entries = [],
    detail,
  } = data;
  const formData = new FormData();
  for (const entry of entries) formData.append(...entry);
  const target = {
    checked,
    name,
    get value(): string {
      return (reply.value ?? value) as string;
    },
    set value(next) {
      reply.value = `${next ?? ''}`;
    },
    reset: (): void => void (reply.reset = true),
  };
  return {
    ...{ type, target, currentTarget: target, detail, formData, key },
    altKey: held.includes('altKey'),
    ctrlKey: held.includes('ctrlKey'),
    metaKey: held.includes('metaKey'),
    shiftKey: held.includes('shiftKey'),
    preventDefault() {},
    stopPropagation() {},
  };
}

/** Calls a handler, for a form only if its definition accepts it, and fills in the reply. */
export async function callHandler(
  component: Component,
  { type, listener, definition }: Handler,
  data: EventData,
  reply: Reply,
  locale: string | undefined,
): Promise<void> {
  const event = toEvent(type, data, reply);
  if (type === 'x-submit' || (type === 'submit' && definition)) {
    const { formData } = event;
    const parsed = await definition?.parse(formData, {
      locale: definition.options.locale ?? locale,
    });
    if (parsed && !parsed.success) return void (reply.errors = parsed.errors);
    Object.assign(event, {
      detail: { values: parsed?.values ?? Object.fromEntries(formData), formData },
    });
  }
  const result = await component.run(() =>
    typeof listener === 'function'
      ? listener(event as never)
      : listener.handleEvent(event as never),
  );
  if (result instanceof Refusal) reply.errors = result.errors;
}
