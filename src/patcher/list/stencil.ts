import type { ChildPart, TemplateResult } from 'lit-html';
import { PartType } from 'lit-html/directive.js';
import { parseTemplate, type ParsedBinding } from '../../lit-internals/parts.js';
import { isSignal } from '../../signals/signal.js';

export interface Hole {
  binding: ParsedBinding;
  /** Its values among the template's: more than one in an attribute such as `"${a} ${b}"`. */
  start: number;
  end: number;
  /** The index of its node in what `findNodes` returns. */
  node: number;
  /** Whether text can be written straight to the node, as its data or as an attribute. */
  isDirect: boolean;
  /** For direct text, the name of the node after it. */
  follower: string | undefined;
}

const FIRST_CHILD = 0;
const NEXT_SIBLING = 1;
const FIRST_ELEMENT = 2;
const NEXT_ELEMENT = 3;

/** A template prepared for cloning, with the way to each of its bindings. */
export interface Stencil {
  /** One element, or a fragment with a comment at either end. */
  root: Node;
  isFragment: boolean;
  /** Each leads from a node found earlier to a new one: its index times four, plus a direction. */
  steps: number[];
  holes: Hole[];
  /** How many values the template has. */
  size: number;
}

/** Empty text is left to lit-html, which makes no node for it. One would hide a slot's fallback. */
export function isText(value: unknown): value is string | number {
  return typeof value === 'string' ? value !== '' : typeof value === 'number';
}

/** Comments stay only where they end the part before it, or keep two texts from being merged. */
function addText(marker: ChildNode): Text {
  const text = new Text();
  marker.after(text);
  if (!(marker.previousSibling instanceof CharacterData)) marker.remove();
  if (text.nextSibling instanceof Text) text.after(new Comment());
  return text;
}

function cut(part: ChildPart, result: TemplateResult): Stencil | null {
  const { el, parts } = parseTemplate(part, result);
  if (parts.some(({ type }) => type >= PartType.ELEMENT)) return null;

  const content = el.content.cloneNode(true) as DocumentFragment;
  const walker = document.createTreeWalker(
    content,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT,
  );
  const counted: Element[] = [];
  while (walker.nextNode()) counted.push(walker.currentNode as Element);

  // The ends of a row stand for all between them, so they must be nodes that no script moves,
  // and that `normalize()` does not merge with the next row's.
  const isOneElement = content.childNodes.length === 1 && content.firstElementChild;
  if (!isOneElement) {
    if (!(content.firstChild instanceof Comment)) content.prepend(new Comment());
    if (!(content.lastChild instanceof Comment)) content.append(new Comment());
  }

  const root = isOneElement || content;
  const found: Node[] = [root];
  const steps: number[] = [];
  const reach = (node: Node): number => {
    if (!found.includes(node)) {
      const isElement = node instanceof Element;
      const previous = isElement ? node.previousElementSibling : node.previousSibling;
      const direction = (isElement ? FIRST_ELEMENT : FIRST_CHILD) + (previous ? NEXT_SIBLING : 0);
      steps.push(reach(previous ?? node.parentNode!) * 4 + direction);
      found.push(node);
    }
    return found.indexOf(node);
  };

  let end = 0;
  const holes = parts.map((binding): Hole => {
    const { ctor, name, strings } = binding;
    const start = end;
    end += strings ? strings.length - 1 : 1;
    let node: ChildNode = counted[binding.index]!;
    let isDirect;
    if (ctor) {
      const sample = new ctor(node, name!, strings!, part, undefined);
      isDirect = sample.type === PartType.ATTRIBUTE && !sample.strings;
    } else {
      // The first row's values foretell the others'.
      const value = result.values[start];
      isDirect = (isText(value) || isSignal(value)) && node.parentNode !== content;
      if (isDirect) node = addText(node);
    }
    return {
      binding,
      start,
      end,
      node: reach(node),
      isDirect,
      follower: node.nextSibling?.nodeName,
    };
  });
  // Cloning within one document is quicker, but there an image would load and a sound would play.
  if (!content.querySelector('[src],[srcset],image,link')) document.adoptNode(root);
  return { root, isFragment: !isOneElement, steps, holes, size: end };
}

const stencils = new WeakMap<object, Stencil | null>();

/** The stencil of a template, or `null` if it has a binding on a whole element or in a comment. */
export function stencilOf(part: ChildPart, result: TemplateResult): Stencil | null {
  let stencil = stencils.get(result.strings);
  if (stencil === undefined) stencils.set(result.strings, (stencil = cut(part, result)));
  return stencil;
}

/** Takes a stencil's steps in a clone of it, which visits no node that is not on the way. */
export function findNodes(clone: Node, steps: number[]): Node[] {
  const nodes = [clone as Element];
  for (const step of steps) {
    const from = nodes[step >> 2]!;
    const direction = step & 3;
    if (direction === FIRST_ELEMENT) nodes.push(from.firstElementChild!);
    else if (direction === NEXT_ELEMENT) nodes.push(from.nextElementSibling!);
    else nodes.push((direction === FIRST_CHILD ? from.firstChild : from.nextSibling) as Element);
  }
  return nodes;
}
