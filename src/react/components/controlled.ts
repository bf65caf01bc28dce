// A tag changes its own state and then tells of it. A prop that controls that state is written
// again once React has rendered the answer, so that a change which nobody accepted is undone.
import * as React from 'react';
import { writeProperty } from './props.js';
import { useLayoutEffect } from './server-markup.js';
import type { Props } from './types.js';

const EDITED = ['value', 'values', 'checked', 'typedValue'];

/** The properties that each event may have changed. */
const CHANGED_BY: Record<string, readonly string[]> = {
  input: EDITED,
  reset: [...EDITED, 'error'],
  // A submit clears `error`, and an answer with the same message is no change to React.
  answer: ['error'],
  'x-change': ['value', 'values', 'checked', 'page', 'selected'],
  'x-open': ['open'],
  'x-close': ['open'],
  'x-sort': ['sortBy', 'sortDirection'],
  'x-step-change': ['current'],
};

/** Call in the batch of the page's own handler, with the type of the event. */
export type Restore = (cause: string) => void;

const mounted = new Map<Element, Restore>();

/** Restores the props of the tags in and around a form. */
export function restoreIn(form: Element, cause: 'reset' | 'answer'): void {
  const { contains } = Element.prototype;
  for (const [element, restore] of mounted) {
    const isAround = element.localName === 'x-form' && element.contains(form);
    if (isAround || contains.call(form, element) || Reflect.get(element, 'form') === form)
      restore(cause);
  }
}

function onReset(event: Event): void {
  const form = event.target as Element;
  // React renders the first call after a script's `reset()`, and before the next paint. A reset
  // button resets the controls only after that render, so it needs the second.
  restoreIn(form, 'reset');
  setTimeout(() => event.defaultPrevented || restoreIn(form, 'reset'));
}

export function useControlled(ref: React.RefObject<Element | null>, properties: Props): Restore {
  const [due, setDue] = React.useState<{ names: readonly string[] }>();
  const latest = React.useRef(properties);
  const restore = React.useCallback((cause: string) => {
    const names = CHANGED_BY[cause]?.filter((name) => name in latest.current);
    if (names?.length) setDue((last) => ({ names: [...(last?.names ?? []), ...names] }));
  }, []);

  useLayoutEffect(() => void (latest.current = properties));
  // Not after every render: one can come between an edit and its `onChange`.
  useLayoutEffect(() => {
    if (!due) return;
    for (const name of new Set(due.names))
      if (name in latest.current) writeProperty(ref.current!, name, latest.current[name]);
    due.names = [];
  }, [due, ref]);
  useLayoutEffect(() => {
    const element = ref.current!;
    element.getRootNode().addEventListener('reset', onReset, true);
    mounted.set(element, restore);
    return () => void mounted.delete(element);
  }, [ref, restore]);
  return restore;
}
