import * as React from 'react';
import type { JSX } from 'react';

/**
 * Holds `props` back until React can give them to the element: after hydration, in which it sets no
 * properties and adds no `onx-…` listeners, and once the tag is defined. Spread the result.
 */
export function useClientProps<Tag extends keyof JSX.IntrinsicElements & `${string}-${string}`>(
  tag: Tag,
  props: JSX.IntrinsicElements[Tag],
): Partial<JSX.IntrinsicElements[Tag]> {
  if (!String(tag).includes('-'))
    throw new TypeError('useClientProps() takes the name of a custom element, and its props.');

  const subscribe = React.useCallback(
    (onDefined: () => void) => {
      let listener: (() => void) | undefined = onDefined;
      void customElements.whenDefined(tag).then(() => listener?.());
      return () => (listener = undefined);
    },
    [tag],
  );
  const isReady = React.useSyncExternalStore(
    subscribe,
    () => customElements.get(tag) !== undefined,
    () => false,
  );
  return isReady ? props : {};
}
