// Any rule of the page beats `:host` and `::slotted()`, so a CSS reset strips a tag of its spacing
// and a native input of its box. The rules made here are in the page's own cascade, where they
// outrank a reset and nothing more specific, and say only `revert-layer`: "ask the tag".
import type { XElement } from '../../element/x-element.js';
import { isBrowser } from './imitation.js';

/** CSS properties, with spaces between them, by a selector in which `&` is the tag. */
export type Spared = Record<string, string>;

export const ownMargin: Spared = { '&': 'margin' };
export const links: Spared = { '& > a': 'color text-decoration' };
export const nativeBox: Spared = {
  '& > :is(input, select, textarea)': 'margin padding border border-radius background color font',
};

const knownSelectors = new Set<string>();
/** Against rules for `*`, and against rules for a type such as `input`. */
let sheets: [universal: CSSStyleSheet, typed: CSSStyleSheet] | undefined;

/** Only then is a rule for `input` or `h2` taken for a reset, and not for the page's own design. */
function hasTailwindOrBootstrap(): boolean {
  const style = getComputedStyle(document.documentElement);
  return style.borderTopStyle === 'solid' || !!style.getPropertyValue('--bs-body-color');
}

function createSheets(): NonNullable<typeof sheets> {
  const typed = new CSSStyleSheet();
  const check = (): unknown => (typed.disabled = !hasTailwindOrBootstrap());
  check();
  // No event announces a stylesheet that comes later, but a reset changes the page's size.
  new ResizeObserver(() => requestAnimationFrame(check)).observe(document.documentElement);
  return [new CSSStyleSheet(), typed];
}

function addRule(sheet: CSSStyleSheet, selector: string, properties: string): void {
  const rule = `${selector}{${properties.replace(/\S+/g, '$&:revert-layer;')}}`;
  // Tailwind 4 has its reset in the layer `base`.
  for (const text of [rule, `@layer base{${rule}}`]) sheet.insertRule(text);
}

function spare(host: XElement, spared: Spared): void {
  const adopted = (host.getRootNode() as Document | ShadowRoot).adoptedStyleSheets;
  // A server or an imitated DOM has no cascade.
  if (!adopted || !isBrowser() || host.ownerDocument !== document) return;
  const [universal, typed] = (sheets ??= createSheets());
  if (!adopted.includes(universal)) adopted.push(universal, typed);
  for (const [pattern, properties] of Object.entries(spared)) {
    const selector = `:where(${pattern.replaceAll('&', CSS.escape(host.localName))})`;
    if (knownSelectors.has(selector)) continue;
    knownSelectors.add(selector);
    addRule(universal, selector, properties);
    // `:not(html)` is as specific as a type. A rule for the tag itself is never a reset.
    if (pattern !== '&') addRule(typed, `${selector}:not(html)`, properties);
  }
}

/** Lets the styles that `host` gives itself or its children stand under the page's CSS reset. */
export function spareFromReset(host: XElement, spared: Spared): void {
  host.addController({ hostConnected: () => spare(host, spared) });
}
