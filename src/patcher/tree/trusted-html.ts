import { noChange, type ChildPart } from 'lit-html';
import {
  clearPart,
  getCommittedValue,
  getDirectiveClass,
  setCommittedValue,
} from 'lit-html/directive-helpers.js';
import {
  Directive,
  PartType,
  directive,
  type DirectiveResult,
  type PartInfo,
} from 'lit-html/directive.js';
import { unsafeHTML } from 'lit-html/directives/unsafe-html.js';
import { hydrator } from '../hydrator.js';
import { endOfMarkup, watch } from './markup.js';
import { parseTarget, patchRegion } from './patch-region.js';
import { isTrustedHTML, type TrustedHTML } from './trust.js';

/** What `trustedHTML()` returns. */
export type TrustedMarkup = DirectiveResult;

/** A part that is last in a custom element stops short of what that has rendered into itself. */
function endOf({ startNode, endNode }: ChildPart): Node | null {
  const end = endNode ?? endOfMarkup(startNode!.parentNode!);
  const isAfter = end && startNode!.compareDocumentPosition(end) & Node.DOCUMENT_POSITION_FOLLOWING;
  return isAfter ? end : null;
}

class TrustedHTMLDirective extends Directive {
  /** What the part holds, for as long as its nodes are this directive's. */
  readonly #shown: { text?: string } = {};

  constructor(part: PartInfo) {
    super(part);
    if (part.type !== PartType.CHILD) {
      throw new TypeError('trustedHTML() goes between tags, not in an attribute.');
    }
  }

  /** Used on a server only. */
  render(markup: string | TrustedHTML): unknown {
    return unsafeHTML(String(markup));
  }

  override update(part: ChildPart, [markup]: [string | TrustedHTML]): unknown {
    const shown = this.#shown;
    const text = String(markup);
    if (getCommittedValue(part) !== shown) {
      if (!hydrator?.claimMarkup(part)) clearPart(part);
      setCommittedValue(part, shown);
    } else if (text === shown.text) return noChange;

    // While its template is first rendered, the part is in a fragment on its way to this parent.
    const { parentNode, startNode } = part;
    watch(parentNode);
    shown.text = undefined;
    patchRegion(
      { root: startNode!.parentNode!, between: [startNode!, endOf(part)] },
      parseTarget(markup, parentNode),
    );
    shown.text = text;
    return noChange;
  }
}

/**
 * Marks text as HTML, for `patch()` or for a template. Nothing is sanitised: it must come from you,
 * with whatever users wrote escaped.
 */
export function trustedHTML(text: string | TrustedHTML): TrustedMarkup {
  if (typeof text !== 'string' && !isTrustedHTML(text)) {
    const given = text === null ? 'null' : typeof text;
    throw new TypeError(`trustedHTML() needs a string or a TrustedHTML, but got ${given}.`);
  }
  return directive(TrustedHTMLDirective)(text);
}

/** The markup in a result of `trustedHTML()` or in a `TrustedHTML`. */
export function markupIn(value: unknown): string | TrustedHTML | undefined {
  if (isTrustedHTML(value)) return value;
  if (getDirectiveClass(value) !== TrustedHTMLDirective) return undefined;
  return (value as { values: [string | TrustedHTML] }).values[0];
}
