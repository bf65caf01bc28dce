import { batch } from '../../signals/scheduler.js';
import { isolate } from '../../signals/scope.js';
import { domTree } from './dom-tree.js';
import { contains, focusedNear, markUpwards } from './dom.js';
import { noteEarlyAdditions } from './early-additions.js';
import { copyOf, parse } from './inert.js';
import { applyPlan, childrenIn, type Region } from './interpreter.js';
import { catchUp, markupChildren } from './markup.js';
import { planPatch, type Insertion } from './plan-patch.js';
import type { TrustedHTML } from './trust.js';

/** What a region is to become. */
export interface Target {
  children: Node[];
  /** An element whose attributes the root takes. */
  model?: Element;
  /** Whether the nodes were made for this patch, and so need no copying. */
  isSpare?: boolean;
}

/** Patches that have each asked for another this many times will never settle. */
const MAX_ROUNDS = 100;

/** The patches under way, each with those that have to wait for it. */
const running: { root: Node; waiting: [Region, Target][] }[] = [];
let rounds = 0;

export function parseTarget(markup: string | TrustedHTML, context: Node): Target {
  return { children: markupChildren(parse(markup, context)), isSpare: true };
}

function carryOut(region: Region, { children, model, isSpare }: Target): void {
  const { root } = region;
  catchUp();
  if (!region.between) noteEarlyAdditions(root);
  const focused = new Set<Node>();
  markUpwards(focusedNear(root), focused);
  const plan = planPatch({
    tree: domTree(root),
    oldChildren: childrenIn(region),
    newChildren: children,
    roots: model && [root, model],
    focused,
  });
  const make = ({ node, isWhole }: Insertion<Node>): Node =>
    isSpare && isWhole ? node : copyOf(node, isWhole);
  applyPlan(region, plan, make);
}

/**
 * A custom element may answer a patch with one of its own. If the two share nodes, the second waits
 * for the first, whose plan it would spoil.
 */
export function patchRegion(region: Region, target: Target): void {
  const { root } = region;
  const rival = running.find((other) => contains(other.root, root) || contains(root, other.root));
  if (rival) return void rival.waiting.push([region, target]);
  if (rounds >= MAX_ROUNDS) throw new Error('Each patch() causes another, and so none can end.');

  const waiting: [Region, Target][] = [];
  // Effects wait until the DOM is whole, and those of new elements belong to no caller.
  batch(() => {
    rounds++;
    try {
      running.push({ root, waiting });
      try {
        isolate(() => carryOut(region, target));
      } finally {
        running.pop();
      }
      for (const request of waiting) patchRegion(...request);
    } finally {
      rounds--;
    }
  });
}
