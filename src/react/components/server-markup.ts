import * as React from 'react';

/** React 18 warns of layout effects on a server, where no effect runs. */
export const useLayoutEffect = globalThis.document ? React.useLayoutEffect : React.useEffect;

const never = (): (() => void) => () => {};

/** Whether this render is on a server, or must match one. It ends before the browser next paints. */
export function useIsServerMarkup(): boolean {
  const isHydrating = React.useSyncExternalStore(
    never,
    () => false,
    () => true,
  );
  const [isServerMarkup, setServerMarkup] = React.useState(isHydrating);
  useLayoutEffect(() => void (isServerMarkup && setServerMarkup(false)), [isServerMarkup]);
  return isServerMarkup;
}

/** What `make` gave in the first render. */
export function useFirst<T>(make: () => T): T {
  return React.useState(make)[0];
}
