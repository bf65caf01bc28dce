type Attributes = Record<string, string | undefined>;

/** What a page puts in the document's `<head>`. */
export interface Head {
  title?: string;
  /** The attributes of each `<meta>`, such as `{ name: 'description', content }`. */
  meta?: readonly Attributes[];
  /** The attributes of each `<link>`, such as `{ rel: 'canonical', href }`. */
  links?: readonly Attributes[];
}

/** Marks the elements that belong to the route, and go with it. */
export const HEAD_MARK = 'data-route';

export type HeadElement = [tag: 'meta' | 'link', attributes: [name: string, value: string][]];

const metaKey = (meta: Attributes): unknown => meta.name ?? meta.property ?? meta;
const linkKey = (link: Attributes): unknown => (link.rel === 'canonical' ? link.rel : link);

function override(
  outer: readonly Attributes[] = [],
  inner: readonly Attributes[] = [],
  keyOf: (attributes: Attributes) => unknown,
): Attributes[] {
  const replaced = new Set(inner.map(keyOf));
  return [...outer.filter((each) => !replaced.has(keyOf(each))), ...inner];
}

/** A page's title, meta of the same name and canonical link replace those of its layouts. */
export function mergeHeads(outer: Head, inner: Head = {}): Head {
  return {
    title: inner.title ?? outer.title,
    meta: override(outer.meta, inner.meta, metaKey),
    links: override(outer.links, inner.links, linkKey),
  };
}

function toElement(tag: HeadElement[0], attributes: Attributes): HeadElement {
  const entries = Object.entries(attributes).filter(([, value]) => value != null);
  for (const [name] of entries) {
    if (!/^(?!on)[a-z][\w-]*$/i.test(name)) {
      throw new TypeError(`A <${tag}> in a route's head cannot have the attribute "${name}".`);
    }
  }
  return [
    tag,
    [...entries.map(([name, value]): [string, string] => [name, `${value}`]), [HEAD_MARK, '']],
  ];
}

export function headElements({ meta = [], links = [] }: Head): HeadElement[] {
  return [
    ...meta.map((attributes) => toElement('meta', attributes)),
    ...links.map((attributes) => toElement('link', attributes)),
  ];
}
