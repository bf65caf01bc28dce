// What a node loses when it is moved: always where `moveBefore` is missing, and in part elsewhere.
// Each function takes note now, and returns the function that puts things back.
import { contains, findAll, focusedNear, ofElement, ofNode } from './dom.js';

export type Restorer = () => void;

type Field = Partial<HTMLInputElement> & HTMLElement;

function keepCaret(field: Field): Restorer {
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = field;
  if (typeof start === 'number') {
    return () => {
      if (field.selectionStart === null) return;
      field.setSelectionRange!(start, end!, direction ?? undefined);
    };
  }
  const selection = field.isContentEditable ? field.ownerDocument.getSelection() : null;
  if (!selection?.anchorNode) return () => {};
  const { anchorNode, anchorOffset, focusNode, focusOffset } = selection;
  const within = (node: Node, offset: number): number =>
    Math.min(offset, (node.nodeValue ?? node.childNodes).length);
  return () => {
    if (!contains(field, anchorNode) || !contains(field, focusNode)) return;
    const from = within(anchorNode, anchorOffset);
    selection.setBaseAndExtent(anchorNode, from, focusNode!, within(focusNode!, focusOffset));
  };
}

export function keepFocus(root: Node, moved: Node[]): Restorer {
  const outermost = focusedNear(root);
  if (!outermost || !moved.some((node) => contains(node, outermost))) return () => {};
  let focused = outermost;
  for (let inner; (inner = ofElement(focused, 'shadowRoot')?.activeElement);) focused = inner;
  const restoreCaret = keepCaret(focused as Field);
  return () => {
    // An element that has taken the focus meanwhile keeps it.
    const present = focusedNear(root);
    const isTaken =
      present && present !== outermost && present !== ofNode(present, 'ownerDocument')!.body;
    if (isTaken || !ofNode(focused, 'isConnected')) return;
    (focused as Field).focus({ preventScroll: true });
    restoreCaret();
  };
}

export function keepScroll(moved: Node[]): Restorer {
  const positions: [Element, ScrollToOptions][] = [];
  const seen = new Set<Node>();
  const note = (node: Node): void => {
    if (seen.has(node)) return;
    for (const element of findAll(node, '*')) {
      seen.add(element);
      const top = ofElement(element, 'scrollTop');
      const left = ofElement(element, 'scrollLeft');
      if (top || left) positions.push([element, { top, left, behavior: 'instant' }]);
      const shadowRoot = ofElement(element, 'shadowRoot');
      if (shadowRoot) note(shadowRoot);
    }
  };
  // Reading a position forces layout, which is spared where a move keeps it anyway. Firefox's
  // `moveBefore` does not.
  const isKept = 'moveBefore' in Element.prototype && !('mozInnerScreenX' in window);
  if (!isKept) moved.forEach(note);
  return () => {
    for (const [element, position] of positions) {
      Reflect.apply(Element.prototype.scrollTo, element, [position]);
    }
  };
}
