import { headElements, type Head } from '../router/head.js';

export const escapeHtml = (text: string): string =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Blanks out what only looks like markup, and leaves everything else where it is. */
const withoutInertText = (html: string): string =>
  html.replace(/<!--[^]*?-->|<(script|style)\b[^]*?<\/\1>/gi, (text) => ' '.repeat(text.length));

const assetTag = (address: string): string =>
  `<link rel="${address.endsWith('.css') ? 'stylesheet' : 'modulepreload'}" crossorigin href="${escapeHtml(address)}">`;

/** An app's `index.html`, cut where a page's head and content go. */
export class Shell {
  /** The language of `<html>`, in which forms are read and tags speak. */
  readonly locale: string | undefined;
  /** What the outlet holds until a page is rendered in the browser. */
  readonly placeholder: string;
  readonly #head: string;
  readonly #title: string | undefined;
  readonly #bodyStart: string;
  readonly #end: string;

  constructor(html: string) {
    const markup = withoutInertText(html);
    const outlet = /(<x-outlet\b(?:"[^"]*"|[^">])*>)([^]*?)<\/x-outlet\s*>/i.exec(markup);
    if (!outlet) throw new Error('index.html needs an <x-outlet></x-outlet>, where pages go.');
    const headEnd = markup.search(/<\/head\s*>|<body\b|<x-outlet\b/i);
    const title = /<title>([^]*?)<\/title>/i.exec(markup.slice(0, headEnd));
    const contentStart = outlet.index + outlet[1]!.length;
    const contentEnd = contentStart + outlet[2]!.length;

    this.locale = /<html\b[^>]*\slang=["']?([\w-]+)/i.exec(markup)?.[1];
    this.#title = title?.[1];
    this.#head = title
      ? html.slice(0, title.index) + html.slice(title.index + title[0].length, headEnd)
      : html.slice(0, headEnd);
    this.#bodyStart = html.slice(headEnd, contentStart);
    this.placeholder = html.slice(contentStart, contentEnd);
    this.#end = html.slice(outlet.index + outlet[0].length);
  }

  /** The document up to the outlet's content. */
  start(head: Head, assets: Iterable<string>): string {
    const fallback = this.#title ?? '';
    const title = head.title === undefined ? fallback : escapeHtml(`${head.title}`);
    const elements = headElements(head).map(
      ([tag, attributes]) =>
        `<${tag}${attributes.map(([name, value]) => ` ${name}="${escapeHtml(value)}"`).join('')}>`,
    );
    return [
      this.#head,
      `<title data-default="${fallback.trim().replaceAll('"', '&quot;')}">${title}</title>`,
      ...elements,
      ...[...new Set(assets)].map(assetTag),
      this.#bodyStart,
    ].join('');
  }

  /** The document from the end of the outlet's content, with `markup` next to the outlet. */
  end(markup: string): string {
    return `</x-outlet>${markup}${this.#end}`;
  }
}
