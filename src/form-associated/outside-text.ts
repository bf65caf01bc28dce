import { computed } from '../signals/computed.js';
import { bump, signal } from '../signals/signal.js';

/** The text that a person would be read for `node`, leaving `control` itself out. */
export function textOf(node: Node, control?: Element): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element)) return '';
  const read = (child: Node): string => {
    if (!(child instanceof Element)) return textOf(child);
    const { display } = getComputedStyle(child);
    if (child === control || display === 'none' || child.ariaHidden === 'true') return '';
    const text = textOf(child, control);
    return display === 'inline' && child.localName !== 'br' ? text : ` ${text} `;
  };
  return (
    node.getAttribute('aria-label') ??
    node.getAttribute('alt') ??
    [...node.childNodes].map(read).join('')
  );
}

export function joinText(texts: (string | null | undefined)[]): string {
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

/** The labels of one document or shadow root, found in one pass for all of its controls. */
class RootText {
  readonly #root: Document | ShadowRoot;
  readonly #revision = signal(0);
  #isRefreshDue = false;

  readonly #labels = computed(() => {
    void this.#revision.value;
    // Weak, since it is not worked out again once the last control has gone.
    const labels = new WeakMap<Element, Element[]>();
    for (const label of this.#root.querySelectorAll('label')) {
      const { control } = label;
      if (control) labels.set(control, [...(labels.get(control) ?? []), label]);
    }
    return labels;
  });

  constructor(root: Document | ShadowRoot) {
    this.#root = root;
    new MutationObserver(() => bump(this.#revision)).observe(root, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: [
        'for',
        'id',
        'aria-label',
        'aria-labelledby',
        'aria-describedby',
        'aria-description',
        'title',
      ],
    });
  }

  /** An element that has just been upgraded can be labelled now, without any mutation to say so. */
  refreshSoon(): void {
    if (this.#isRefreshDue) return;
    this.#isRefreshDue = true;
    queueMicrotask(() => {
      this.#isRefreshDue = false;
      bump(this.#revision);
    });
  }

  labelText(control: Element): string {
    return joinText((this.#labels.value.get(control) ?? []).map((label) => textOf(label, control)));
  }

  /** The text of the elements whose ids are in the control's `attribute`. */
  referencedText(control: Element, attribute: string): string {
    void this.#revision.value;
    const elements = control
      .getAttribute(attribute)
      ?.split(/\s+/)
      .map((id) => this.#root.getElementById(id));
    return joinText(elements?.map((element) => element && textOf(element, control)) ?? []);
  }
}

const roots = new WeakMap<Node, RootText>();

/** For a connected element. Its reads are reactive. */
export function outsideText(element: Element): RootText {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!roots.has(root)) roots.set(root, new RootText(root));
  return roots.get(root)!;
}
