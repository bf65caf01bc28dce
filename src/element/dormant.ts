/**
 * An element with this attribute acts as if it were not defined yet: it neither connects nor renders,
 * and so its children stay on view. Whoever removes it then calls `connectedCallback`. The React
 * components use it to hold a tag back until it has all its properties.
 */
export const DORMANT = 'x-dormant';

export function isDormant(target: EventTarget): boolean {
  return Boolean((target as Element).hasAttribute?.(DORMANT));
}
