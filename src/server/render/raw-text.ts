/** Stands between a template's strings while they are searched as one. */
const GAP = '\0';

const RAW_TEXT_ELEMENT =
  /<!--[^]*?-->|<(textarea|title|style|script)(?=[\s>])((?:"[^"]*"|'[^']*'|[^>"'])*)>([^]*?)<\/\1\s*>/gi;

/** Starts the name of an element in disguise, or is the attribute of a comment in disguise. */
export const DISGUISE = 'x-raw-text-';

function disguise(whole: string, tag?: string, attributes?: string, text?: string): string {
  if (!(text ?? whole).includes(GAP)) return whole;
  if (!tag) {
    // Like a comment, a template is one node and may stand anywhere, and listeners are not written.
    const listeners = whole
      .split(GAP)
      .slice(1)
      .map((_, at) => ` @unused${at}=${GAP}`);
    return `<template ${DISGUISE}${listeners.join('')}></template>`;
  }
  if (/^s/i.test(tag)) {
    throw new TypeError(
      `A server cannot render a binding inside <${tag}>, where text would become code. Write the whole element with trustedHTML().`,
    );
  }
  // A browser's lit-html ends such text with a comment, which counts in the numbers of later nodes.
  return `<${DISGUISE}${tag}${attributes}>${text!.replaceAll('<', '&lt;')}<!----></${DISGUISE}${tag}>`;
}

const known = new WeakMap<TemplateStringsArray, TemplateStringsArray>();

/**
 * Lit's renderer fails on a binding inside a comment, `<textarea>` or `<title>`. These strings have
 * such a node in disguise, which it loses again when the markup is parsed.
 */
export function withoutRawText(strings: TemplateStringsArray): TemplateStringsArray {
  let result = known.get(strings);
  if (!result) {
    const source = strings.join(GAP);
    const changed = strings.length > 1 ? source.replace(RAW_TEXT_ELEMENT, disguise) : source;
    const parts = changed.split(GAP);
    result = changed === source ? strings : Object.assign(parts, { raw: parts });
    known.set(strings, result);
  }
  return result;
}
