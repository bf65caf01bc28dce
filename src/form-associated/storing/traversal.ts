function navigationType(): string | undefined {
  const [entry] = performance.getEntriesByType?.('navigation') ?? [];
  return (entry as PerformanceNavigationTiming | undefined)?.type;
}

/** Whether Back or Forward has loaded this page, so that the browser restores its controls. */
export function wasTraversed(): boolean {
  return navigationType() === 'back_forward';
}

/** Whether a control's value may be the browser's and not a person's. Firefox restores on a reload too. */
export function mayBeRestored(): boolean {
  return (
    wasTraversed() || (navigationType() === 'reload' && !navigator.userActivation?.hasBeenActive)
  );
}
