import * as tags from '../../../components/on-server.js';
import type { ServerNeeds } from './tag-kit.js';

const byClass = new Map(Object.values(tags));

/** What the nearest of Tagwright's classes in the line of `tagClass` needs on a server. */
export function needsOf(tagClass: object | null): ServerNeeds {
  return tagClass ? (byClass.get(tagClass) ?? needsOf(Object.getPrototypeOf(tagClass))) : {};
}
