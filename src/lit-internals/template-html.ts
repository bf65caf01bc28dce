// The HTML that lit-html would hand to the browser's parser, for a server that has its own parser.
import type { TemplateResult } from 'lit-html';
import { _$LH } from 'lit-html/private-ssr-support.js';

/** Stands for a value in an attribute or in raw text, and starts the name of an element binding. */
export const marker: string = _$LH.marker;

/** The text of the comment that stands for a value between tags. */
export const childMarker: string = _$LH.markerMatch;

/** Ends the name of an attribute that has a binding. */
export const boundAttributeSuffix: string = _$LH.boundAttributeSuffix;

export interface TemplateHtml {
  html: string;
  /** The names of the bound attributes in order, with their prefixes and their case. */
  names: string[];
  /** An `svg` or `mathml` template comes inside a root element that is not part of it. */
  isWrapped: boolean;
}

export function templateHtml({ strings, _$litType$: type }: TemplateResult): TemplateHtml {
  const [html, names] = _$LH.getTemplateHtml(strings, type);
  return { html: String(html), names, isWrapped: type !== _$LH.HTML_RESULT };
}
