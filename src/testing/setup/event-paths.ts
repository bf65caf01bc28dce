// happy-dom sends an event past slots, and does not retarget it as it leaves a shadow root.
import { keyNamed } from '../../element/imitated-dom.js';
import type { View } from '../environment.js';
import { hostOf, isElement } from '../flat-tree.js';
import { holderOf, outerOf, patch } from './patch.js';

/** A path is fixed when dispatch starts, whatever a listener then moves. */
const paths = new WeakMap<Event, EventTarget[]>();

function slotOf(node: Node): HTMLSlotElement | null {
  const slots = node.parentElement?.shadowRoot?.querySelectorAll('slot') ?? [];
  return [...slots].find((slot) => slot.assignedNodes().includes(outerOf(node))) ?? null;
}

/** The key is on the class that each window has for its own documents. */
const windowKey = (document: Node): symbol =>
  keyNamed(document, 'window') ?? keyNamed(Object.getPrototypeOf(document), 'window');

function pathFrom(target: Node, { composed, type }: Event): EventTarget[] {
  const path: EventTarget[] = [];
  const lastRoot = composed ? undefined : target.getRootNode();
  for (let node: Node | null | undefined = target; node;) {
    path.push(outerOf(node));
    // Not `defaultView`, which Vitest replaces with Node's global object.
    if (node.nodeType === 9 && type !== 'load') path.push(Reflect.get(node, windowKey(node)));
    node = node === lastRoot ? null : (slotOf(node) ?? node.parentNode ?? hostOf(node));
  }
  return path;
}

/** An event that does not bubble, such as `blur`, is also at its target on each host. */
function tellHosts(event: Event, target: Node, dispatch: Node['dispatchEvent']): void {
  const host = hostOf(target.getRootNode());
  if (!host || !event.composed || event.cancelBubble) return;
  Reflect.set(event, keyNamed(event, 'currentTarget'), host);
  dispatch.call(host, event);
  tellHosts(event, host, dispatch);
}

/** What stands for `target` as seen from `observer`: the host of any shadow root that hides it. */
function retarget(target: Node, observer: Node | null): Node {
  const root = target.getRootNode();
  const host = hostOf(root);
  if (!host) return target;
  for (let seen = observer?.getRootNode?.(); seen; seen = hostOf(seen)?.getRootNode())
    if (seen === root) return target;
  return retarget(host, observer);
}

export function installEventPaths(view: View): void {
  if (!('happyDOM' in view)) return;
  for (const { prototype } of [view.Element, view.CharacterData])
    patch(prototype as Element, () => ({
      get assignedSlot() {
        return slotOf(this);
      },
    }));

  patch(holderOf(view.Event.prototype, 'composedPath'), (original) => ({
    composedPath() {
      return paths.get(this)?.slice() ?? original.composedPath.call(this);
    },
    get target() {
      const target = Reflect.get(original, 'target', this);
      if (!isElement(target) || (!this.composed && !this.currentTarget)) return target;
      return retarget(target, this.currentTarget as Node | null);
    },
    stopImmediatePropagation() {
      this.stopPropagation();
      original.stopImmediatePropagation.call(this);
    },
  }));

  // happy-dom calls this once to start the dispatch, and then again on each node of the path.
  patch(holderOf<Node>(view.Node.prototype, 'dispatchEvent'), (original) => ({
    dispatchEvent(event: Event) {
      const path = paths.get(event);
      if (path) {
        const result = original.dispatchEvent.call(this, event);
        if (event.eventPhase === event.AT_TARGET && !event.bubbles)
          tellHosts(event, this, original.dispatchEvent);
        return result;
      }
      if (!isElement(this)) return original.dispatchEvent.call(this, event);
      paths.set(event, pathFrom(this, event));
      try {
        return original.dispatchEvent.call(this, event);
      } finally {
        paths.delete(event);
      }
    },
  }));
}
