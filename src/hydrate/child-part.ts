import { noChange, nothing, type RenderOptions, type RootPart } from 'lit-html';
import {
  getCommittedValue,
  isPrimitive,
  isTemplateResult,
  setCommittedValue,
} from 'lit-html/directive-helpers.js';
import type { TemplateResult } from 'lit-html';
import type { HydratingPart } from '../patcher/hydrating-part.js';
import { release } from './deferral.js';
import { keepingEdits } from './edits.js';
import { divert, newChildPart, resolveDirectives } from './lit-internals.js';
import { itemsOf, nodesIn, removeNodes, type Region } from './regions.js';
import { offerRows } from './rows.js';
import { hydrateTemplate } from './template.js';

/** What lit-html would hold had it rendered the region for a value like this, if that can be. */
function describe(part: RootPart, region: Region, value: unknown): unknown {
  if (isTemplateResult(value))
    return hydrateTemplate(part, value as TemplateResult, region, hydratePart);
  if (!isPrimitive(value) && Symbol.iterator in (value as object)) {
    const items = itemsOf(region);
    return items.length ? items.map((item) => hydratePart(item, part, part.options)) : undefined;
  }
  const text = region.start.nextSibling;
  if (!(text instanceof Text) || text.nextSibling !== region.end) return undefined;
  // Text that is right is not written again, which would undo a selection in it.
  return typeof value === 'number' && String(value) === text.data ? value : text.data;
}

/**
 * A part for the nodes in `region`. Only its first value, once directives have run, tells whether
 * they can stay, and so that is when it looks at them. From then on it is an ordinary part.
 */
export function hydratePart(
  region: Region,
  parent: object | undefined,
  options: RenderOptions | undefined,
): RootPart {
  const part: RootPart & HydratingPart = newChildPart(region.start, region.end, parent, options);
  let serverNodes = nodesIn(region);
  let finishRows: (() => void) | undefined;
  part.offerRows = (list) => (finishRows = offerRows(list, region, hydratePart));
  part.keepNodes = () => {
    if (region.children.length) return false;
    serverNodes = [];
    return true;
  };

  const settle = (): void => {
    restore();
    part.offerRows = part.keepNodes = undefined;
  };

  const show = (value: unknown): void => {
    settle();
    const held = describe(part, region, value);
    if (held === undefined) removeNodes(serverNodes);
    setCommittedValue(part, held ?? nothing);
    // With an owner that has no directives, lit-html leaves those of the part as they are.
    setValue(value, {});
  };

  /** Whether a directive has written to the part by itself. */
  const isWritten = (): boolean =>
    getCommittedValue(part) !== nothing || nodesIn(region).length !== serverNodes.length;

  const takeFirstValue = (given: unknown, owner?: object): void => {
    try {
      const value = resolveDirectives(part, given, owner);
      if (value !== noChange) show(value);
      else if (!finishRows && isWritten()) {
        settle();
        removeNodes(serverNodes);
      }
    } finally {
      if (finishRows) {
        settle();
        finishRows();
      }
      if (!part.keepNodes) region.elements.forEach(release);
    }
  };

  const { setValue, restore } = divert(part, (given, owner) =>
    keepingEdits(region, () => takeFirstValue(given, owner)),
  );
  return part;
}
