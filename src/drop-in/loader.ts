// Defines each tag when it first appears. It imports nothing that the tags share, since a page has
// to fetch this file before it can ask for any other.
import { pageWide } from '../../components/shared/page-wide.js';
import { checkPrefix } from '../../components/shared/prefix.js';
import type { XElement } from '../element/x-element.js';
import type * as Natives from '../hydrate/natives.js';
import { chunks, importWithRetries, urlOf } from './chunks.js';
import { FormGuard } from './form-guard.js';

type Root = Document | ShadowRoot;

export const prefix = new URL(import.meta.url).searchParams.get('prefix') ?? 'x';
checkPrefix(prefix);

const names = new Map(Object.keys(chunks.tags).map((name) => [`${prefix}-${name}`, name]));
const loading = new Set<string>();
const failed = new Set<string>();
const guard = new FormGuard(prefix, isLacking, loadTagsIn);

const isMissing = (tag: string): boolean => names.has(tag) && !customElements.get(tag);

async function load(tag: string): Promise<typeof XElement | undefined> {
  const name = names.get(tag)!;
  const className = `x-${name}`.replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase());
  try {
    return (await importWithRetries(chunks.tags[name]!))[className] as typeof XElement;
  } catch (cause) {
    failed.add(tag);
    const problem =
      `<${tag}> could not be loaded from ${urlOf(chunks.tags[name]![0]!)}. Serve the folder "chunks" ` +
      'beside the script, with its file names unchanged, and with CORS if it is on another origin.';
    reportError(new Error(problem, { cause }));
  }
}

/** Looks into templates too, so that a new row can take focus at once. */
function candidatesIn(node: ParentNode): Element[] {
  // Nothing in a template is defined, and jsdom 29 throws if it is asked.
  const selector = node.isConnected ? ':not(:defined), template' : '*';
  return [node as Element, ...node.querySelectorAll(selector)].flatMap((element) =>
    element instanceof HTMLTemplateElement ? candidatesIn(element.content) : element,
  );
}

/** Tags that appear together are defined together, so that a form never sees half of its parts. */
async function loadTagsIn(nodes: ParentNode[]): Promise<void> {
  const elements = nodes.flatMap(candidatesIn);
  const tags = [...new Set(elements.map(({ localName }) => localName))].filter(
    (tag) => isMissing(tag) && !loading.has(tag),
  );
  if (!tags.length) return;
  // Inner ones first, so that a select has its options by the time that a form reads it.
  tags.reverse();
  for (const tag of tags) loading.add(tag);
  try {
    // A server puts native controls into the tags of a form, for as long as these are not defined.
    const [natives, ...classes] = await Promise.all([
      document.querySelector('[x-states]') && importWithRetries(chunks.natives),
      ...tags.map(load),
    ]);
    (natives as typeof Natives | null)?.prepare(tags.filter((_, at) => classes[at]));
    tags.forEach((tag, at) => classes[at]?.define(tag));
  } finally {
    for (const tag of tags) loading.delete(tag);
  }
  guard.review(elements.filter(({ localName }) => failed.has(localName)));
}

/** Whether a form must not be sent without this element. One from a server works with no script. */
function isLacking(element: Element): boolean {
  const tag = element.localName;
  if (!isMissing(tag) || element.shadowRoot) return false;
  // While it loads, a native control that the page put inside it can be used.
  return failed.has(tag) || !element.querySelector('input, select, textarea');
}

/** Starts with the document. Returns the function that adds a shadow root. */
export function startLoader(): (root: Root) => void {
  const observer = new MutationObserver((records) => {
    const added = records.flatMap(({ addedNodes }) => [...addedNodes]);
    void loadTagsIn(added.filter((node) => node instanceof Element));
  });
  const watched = new WeakSet<Root>();
  // The first drop-in loads for all of its prefix, so that a select and its options are of one copy.
  const watch = pageWide(`loader.${prefix}`, (root: Root): void => {
    if (watched.has(root)) return;
    watched.add(root);
    observer.observe(root, { childList: true, subtree: true });
    guard.watch(root);
    void loadTagsIn([root]);
  });
  watch(document);
  return watch;
}
