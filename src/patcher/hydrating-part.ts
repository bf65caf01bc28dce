import type { ChildPart } from 'lit-html';
import type { RowList } from './row-list.js';

/** Until its first value, a part that the server filled has these for directives that write nodes. */
export interface HydratingPart extends ChildPart {
  /** Lets a new list claim the server's rows. */
  offerRows?(list: RowList): void;
  /** Leaves the server's nodes to the caller, if they came from markup. Says whether it does. */
  keepNodes?(): boolean;
}
