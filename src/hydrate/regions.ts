/** What the server wrote for one binding between tags, from `<!--lit-part-->` to its end. */
export interface Region {
  start: Comment;
  end: Comment;
  /** Names the template, if the value was one. */
  digest: string;
  /** The template's bindings between tags, or the items of a list. */
  children: Region[];
  /** Its elements, without those of `children`. */
  elements: Element[];
  /** Where each `<!--lit-node N-->` comes among `elements`, by N. */
  marked: Map<number, number>;
}

export function createRegion(start: Comment, end: Comment, digest = ''): Region {
  return { start, end, digest, children: [], elements: [], marked: new Map() };
}

/** The outermost regions in `container`. One that is never closed ends where it starts. */
export function findRegions(container: Node): Region[] {
  const outermost: Region[] = [];
  const open: Region[] = [];
  const walker = document.createTreeWalker(
    container,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT,
  );
  while (walker.nextNode()) {
    const node = walker.currentNode as Comment | Element;
    const region = open.at(-1);
    if (node.nodeType !== Node.COMMENT_NODE) {
      region?.elements.push(node as Element);
      continue;
    }
    const comment = node as Comment;
    const [kind, detail] = comment.data.split(' ');
    if (kind === 'lit-node') region?.marked.set(Number(detail), region.elements.length);
    else if (kind === '/lit-part' && region) open.pop()!.end = comment;
    else if (kind === 'lit-part') {
      const child = createRegion(comment, comment, detail);
      (region?.children ?? outermost).push(child);
      open.push(child);
    }
  }
  return outermost;
}

/** The parser parts a region's ends when it repairs markup, such as a `<div>` in a `<p>`. */
export function isWhole({ start, end }: Region): boolean {
  return start !== end && start.parentNode !== null && start.parentNode === end.parentNode;
}

export function nodesIn({ start, end }: Region): ChildNode[] {
  const nodes = [];
  for (let node = start.nextSibling; node && node !== end; node = node.nextSibling)
    nodes.push(node);
  return nodes;
}

export function removeNodes(nodes: Node[]): void {
  // Not `node.remove()`, which in a form may be the button of that name.
  for (const node of nodes) node.parentNode?.removeChild(node);
}

/** The items of a region that holds a list and nothing else. Any other region has none. */
export function itemsOf({ digest, children }: Region): Region[] {
  return !digest && children.every(isWhole) ? children : [];
}

const digests = new WeakMap<readonly string[], string>();

/** The name that Lit's server renderer gives a template: two djb2 hashes, taking turns, in base64. */
export function digestOf(strings: readonly string[]): string {
  let digest = digests.get(strings);
  if (!digest) {
    const hashes = Uint32Array.of(5381, 5381);
    for (const text of strings) {
      for (let at = 0; at < text.length; at++)
        hashes[at % 2] = (hashes[at % 2]! * 33) ^ text.charCodeAt(at);
    }
    digests.set(strings, (digest = btoa(String.fromCharCode(...new Uint8Array(hashes.buffer)))));
  }
  return digest;
}
