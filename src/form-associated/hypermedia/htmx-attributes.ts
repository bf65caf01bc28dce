const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'query', 'action'];

/** The value of `hx-name` or `data-hx-name`. */
export function hx(element: Element, name: string): string | null {
  return element.getAttribute(`hx-${name}`) ?? element.getAttribute(`data-hx-${name}`);
}

export function makesRequests(element: Element): boolean {
  return VERBS.some((verb) => hx(element, verb) !== null);
}

/** Whether an event of this type starts the element's request. `byDefault` holds with no `hx-trigger`. */
export function isTriggeredBy(element: Element, type: string, byDefault: string): boolean {
  const triggers = (hx(element, 'trigger') || byDefault).split(',');
  return makesRequests(element) && triggers.some((each) => each.trim().split(/[\s[]/)[0] === type);
}

function select(element: Element, selector: string): (Element | null)[] {
  const [, keyword, rest = ''] = /^(closest|find|next|previous)\s+(.*)/.exec(selector) ?? [];
  if (selector === 'this') return [element];
  if (keyword === 'closest') return [element.closest(rest)];
  if (keyword === 'find') return [element.querySelector(rest)];
  const all = [...(element.getRootNode() as ParentNode).querySelectorAll(rest || selector)];
  if (!keyword) return all;
  const isAt = (position: number) => (other: Element) =>
    element.compareDocumentPosition(other) === position;
  return keyword === 'next'
    ? all.filter(isAt(Node.DOCUMENT_POSITION_FOLLOWING)).slice(0, 1)
    : all.filter(isAt(Node.DOCUMENT_POSITION_PRECEDING)).slice(-1);
}

/** What `hx-include` names. `inherited` is the attribute by which an ancestor can say it. */
export function includedBy(source: Element, inherited: string): Element[] {
  const name = CSS.escape(`hx-${inherited}`);
  const owner = hx(source, 'include') ? source : source.closest(`[${name}], [data-${name}]`);
  const selectors = (owner && (hx(owner, 'include') ?? hx(owner, inherited))) ?? '';
  // At the commas that are outside brackets.
  return selectors.split(/,(?![^([]*[)\]])/).flatMap((text) => {
    const selector = text.trim();
    try {
      return select(selector === 'this' ? owner! : source, selector).flatMap((each) => each ?? []);
    } catch {
      // No selector, or one in a syntax that htmx alone reads.
      return [];
    }
  });
}
