/** Whether Back or Forward has loaded this page, so that the browser restores its controls. */
export function wasTraversed(): boolean {
  const [entry] = performance.getEntriesByType?.('navigation') ?? [];
  return (entry as PerformanceNavigationTiming | undefined)?.type === 'back_forward';
}
