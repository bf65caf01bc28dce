// What a tag's own server.ts is made with. This knows of no tag, so that every tag can import it.
import type { CSSResult } from '../../element/styles.js';
import type { XElement } from '../../element/x-element.js';
import type { ServerElement } from './dom/element.js';
import type { Attributes, StandIn } from './no-script/stand-in.js';

export { isScriptUrl } from '../../element/safe-url.js';
export type { ServerElement };
export { ServerOption } from './dom/natives.js';
export * as looks from './no-script/looks.js';
export * from './no-script/stand-in.js';

/** What a tag needs on a server beyond its usual rendering. Its subclasses get the same. */
export interface ServerNeeds<Tag = XElement & ServerElement> {
  /** It puts something over the page when it finds itself in one, which only a browser can do. */
  isOverlay?: boolean;
  /** Shows what only a script could reveal, where none will run. */
  noScriptStyles?: CSSResult;
  /** Its form has to be sent as `multipart/form-data`. */
  sendsFiles?: boolean;
  /** For a form: supplies its native form and returns it, if it can be sent without scripts. */
  supplyForm?(tag: Tag): ServerElement | undefined;
  /** For a control: the native ones that stand in for it. With none, its value is sent unchanged. */
  standIn?(tag: Tag, common: Attributes): StandIn | undefined;
  /** For any other part of a form, such as a button: makes it work without scripts. */
  prepareInForm?(tag: Tag): void;
}

export type TagOnServer = [tagClass: object, needs: ServerNeeds];

export function onServer<Tag extends XElement>(
  tagClass: new () => Tag,
  needs: ServerNeeds<Tag & ServerElement>,
): TagOnServer {
  return [tagClass, needs];
}
