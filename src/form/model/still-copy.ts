import { isContainer } from '../paths.js';
import { isView } from './view.js';
import { isReactive } from '../../signals/state/registry.js';
import { snapshot } from '../../signals/state/snapshot.js';

function isLive(value: unknown): boolean {
  return isView(value) || isReactive(value);
}

function mapMembers(container: object, convert: (member: unknown) => unknown): object {
  if (Array.isArray(container)) return container.map(convert);
  return Object.fromEntries(
    Object.entries(container).map(([key, member]) => [key, convert(member)]),
  );
}

function copyIfLive(value: unknown): unknown {
  return isView(value) ? mapMembers(value, copyIfLive) : snapshot(value);
}

/**
 * A framework sees a change by identity, which a state and a form's views keep as they change. This
 * copies, and so follows, those that are `value` or its members, and leaves all else as it is.
 */
export function stillCopy<T>(value: T): T {
  const holdsLive = !isLive(value) && isContainer(value) && Object.values(value).some(isLive);
  return (holdsLive ? mapMembers(value, copyIfLive) : copyIfLive(value)) as T;
}
