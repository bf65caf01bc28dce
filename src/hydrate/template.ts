import type { AttributePart, ChildPart, Part, TemplateResult } from 'lit-html';
import { PartType } from 'lit-html/directive.js';
import { newChildPart, newElementPart, newTemplateInstance } from '../lit-internals/hydration.js';
import { parseTemplate, type ParsedBinding } from '../lit-internals/parts.js';
import { hydrateAttribute } from './attribute-part.js';
import { createRegion, digestOf, isWhole, type Region } from './regions.js';

export type HydratePart = (region: Region, parent: Part, options: ChildPart['options']) => Part;

/** A template's elements and comments, in the order in which its bindings count them. */
type Outline = (Element | Comment)[];

const outlines = new WeakMap<HTMLTemplateElement, Outline>();

function outlineOf(template: HTMLTemplateElement): Outline {
  let outline = outlines.get(template);
  if (!outline) {
    outlines.set(template, (outline = []));
    const walker = document.createTreeWalker(
      template.content,
      NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT,
    );
    while (walker.nextNode()) outline.push(walker.currentNode as Element);
  }
  return outline;
}

/** In these elements a comment would be text, so the server marks no binding there. */
function isInRawText(node: Node): boolean {
  return /^(script|style|textarea|title)$/.test(node.parentElement?.localName ?? '');
}

/** The server's element for the one at `index`, which has bindings and therefore a marker. */
function findMarked(region: Region, outline: Outline, index: number): Element | undefined {
  const { localName } = outline[index] as Element;
  const { elements, marked } = region;
  // Something may have come between them, such as the `<tbody>` that the parser supplies.
  for (let at = marked.get(index) ?? Infinity; at < elements.length; at++)
    if (elements[at]!.localName === localName) return elements[at];
  return undefined;
}

/** The server's element for `model`, by its place among those of its name. */
function findUnmarked(region: Region, outline: Outline, model: Element): Element | undefined {
  const isNamesake = (node: Node): boolean => (node as Element).localName === model.localName;
  return region.elements.filter(isNamesake)[outline.filter(isNamesake).indexOf(model)];
}

/** Where each binding goes: a region or an element. Missing if the server's nodes do not fit. */
function locate(
  region: Region,
  outline: Outline,
  bindings: ParsedBinding[],
): (Region | Element | null)[] | undefined {
  const places = [];
  let regions = 0;
  for (const { type, index } of bindings) {
    const model = outline[index]!;
    let place;
    if (type > PartType.ELEMENT) place = null;
    else if (type !== PartType.CHILD) place = findMarked(region, outline, index);
    else if (isInRawText(model)) place = findUnmarked(region, outline, model.parentElement!);
    else place = region.children[regions++];
    if (place === undefined) return undefined;
    places.push(place);
  }
  return regions === region.children.length && region.children.every(isWhole) ? places : undefined;
}

/** Gives a raw-text element the template's text and markers. Returns the copy of `marker`. */
function markRawText(element: Element, marker: Node): Node {
  const models = [...marker.parentNode!.childNodes];
  if (element.lastChild?.nodeType !== Node.COMMENT_NODE)
    element.replaceChildren(...models.map((node) => node.cloneNode()));
  return element.childNodes[models.indexOf(marker as ChildNode)]!;
}

/** Moves a region's content into a new one inside it, as if a template had been around it. */
function wrap(region: Region): Region {
  const inner = { ...region, start: new Comment(), end: new Comment() };
  region.start.after(inner.start);
  region.end.before(inner.end);
  return { ...createRegion(region.start, region.end), children: [inner] };
}

/**
 * Binds the template of `result` to the nodes in `region`, and returns what `part` is to hold.
 * Returns nothing if they came from another template.
 */
export function hydrateTemplate(
  part: ChildPart,
  result: TemplateResult,
  region: Region,
  hydratePart: HydratePart,
): object | undefined {
  const { strings } = result;
  if (!strings) return undefined;
  if (digestOf(strings) !== region.digest) {
    // Signals and lists put some values in a template of their own, in a browser only.
    if (strings.length !== 2 || strings.some(Boolean)) return undefined;
    region = wrap(region);
  }
  const template = parseTemplate(part, result);
  const outline = outlineOf(template.el);
  const places = locate(region, outline, template.parts);
  if (!places) return undefined;

  const { options } = part;
  const [instance, parts] = newTemplateInstance(template, part);
  const bind = (binding: ParsedBinding, place: Region | Element): Part => {
    const { type, index, ctor, name } = binding;
    if (!(place instanceof Element)) return hydratePart(place, instance, options);
    if (type === PartType.ELEMENT) return newElementPart(place, instance, options);
    if (!ctor) {
      const marker = markRawText(place, outline[index]!);
      return newChildPart(marker, marker.nextSibling, instance, options);
    }
    const attribute = new ctor(place, name!, binding.strings!, instance, options);
    hydrateAttribute(attribute as AttributePart);
    return attribute;
  };
  for (const [at, place] of places.entries())
    parts.push(place ? bind(template.parts[at]!, place) : undefined);
  return instance;
}
