/** The nodes that are shown inside an element, through its shadow root or as a slot. */
function shownChildren(element: Element): Node[] {
  const assigned = (element as HTMLSlotElement).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/**
 * The text that a person would be read for `node`, leaving `control` itself out. `visit` is told of
 * each element that is read.
 */
export function textOf(node: Node, control?: Element, visit?: (element: Element) => void): string {
  if (node instanceof Text) return node.data;
  if (!(node instanceof Element)) return '';
  visit?.(node);
  const read = (child: Node): string => {
    // Asking for a style is costly, and a slot has no box.
    if (!(child instanceof Element) || child.localName === 'slot')
      return textOf(child, control, visit);
    const { display } = getComputedStyle(child);
    const isHidden = display === 'none' || child.getAttribute('aria-hidden') === 'true';
    if (child === control || isHidden) return '';
    const text = textOf(child, control, visit);
    return /^(inline|contents)$/.test(display) && child.localName !== 'br' ? text : ` ${text} `;
  };
  return (
    node.getAttribute('aria-label') ??
    node.getAttribute('alt') ??
    shownChildren(node).map(read).join('')
  );
}

export function joinText(texts: (string | null | undefined)[]): string {
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

/** An element that may be named or described from outside its shadow root. */
export interface Named {
  /** Takes the text again. */
  refresh(): void;
}

/** The labels of one document or shadow root, found in one pass for all of its controls. */
export class RootText {
  /** The connected controls. */
  readonly named = new Map<Node, Named>();
  /** Those that have copied text, which any change to the page may outdate. */
  readonly followers = new Set<Named>();

  readonly #root: Document | ShadowRoot;
  #labels: Map<Element, Element[]> | undefined;
  #isRefreshDue = false;

  constructor(root: Document | ShadowRoot) {
    this.#root = root;
    new MutationObserver((records) => this.#refresh(records)).observe(root, {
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
      this.#refresh([]);
    });
  }

  isLabelled(control: Element): boolean {
    return this.#findLabels().has(control);
  }

  labelText(control: Element): string {
    return joinText((this.#findLabels().get(control) ?? []).map((label) => textOf(label, control)));
  }

  /** The text of the elements whose ids are in the control's `attribute`. */
  referencedText(control: Element, attribute: string): string {
    const elements = control
      .getAttribute(attribute)
      ?.split(/\s+/)
      .map((id) => this.#root.getElementById(id));
    return joinText(elements?.map((element) => element && textOf(element, control)) ?? []);
  }

  #findLabels(): Map<Element, Element[]> {
    if (this.#labels) return this.#labels;
    const labels = new Map<Element, Element[]>();
    for (const label of this.#root.querySelectorAll('label')) {
      const { control } = label;
      if (control) labels.set(control, [...(labels.get(control) ?? []), label]);
    }
    return (this.#labels = labels);
  }

  #refresh(records: MutationRecord[]): void {
    this.#labels = undefined;
    if (!this.named.size) return;
    const concerned = [...records.map(({ target }) => target), ...this.#findLabels().keys()];
    const due = new Set([...this.followers, ...concerned.map((node) => this.named.get(node))]);
    for (const control of due) control?.refresh();
  }
}

const roots = new WeakMap<Node, RootText>();

/** For a connected element. */
export function outsideText(element: Element): RootText {
  const root = element.getRootNode() as Document | ShadowRoot;
  if (!roots.has(root)) roots.set(root, new RootText(root));
  return roots.get(root)!;
}
