import { signal, type TemplateResult } from '../../src/index.js';

/**
 * A template or an element, which is drawn as it is. Or the URL or the text of an SVG file, which
 * is drawn as a stencil in the text colour, and so can run no script.
 */
export type Icon = TemplateResult | Element | string;

/** Icons by name, or a function that finds or loads one. */
export type IconSet =
  | Readonly<Record<string, Icon>>
  | ((name: string) => Icon | undefined | PromiseLike<Icon | undefined>);

export const iconSets = /* @__PURE__ */ signal<ReadonlyMap<string, IconSet>>(new Map());

/** Makes icons available as `<x-icon name="set:name">`, also to the tags already on the page. */
export function registerIcons(set: string, icons: IconSet): void {
  if (typeof set !== 'string' || !/^[^:]+$/.test(set) || Object(icons) !== icons) {
    throw new TypeError('registerIcons() needs a name with no colon, and an object or a function.');
  }
  iconSets.value = new Map(iconSets.peek()).set(set, icons);
}
