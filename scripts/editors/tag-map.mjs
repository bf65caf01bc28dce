import { body, importClasses, prefixed } from './declarations.mjs';

/** Declares every tag in `HTMLElementTagNameMap`. */
export function tagMap(tags, path) {
  const members = tags.map(({ tagName, name, summary }) => ({
    name: tagName,
    type: name,
    description: summary,
  }));
  return `${importClasses(path, tags)}

/** @sealed */
interface Tags ${body(members)}

/** The class of each tag under a prefix, for \`HTMLElementTagNameMap\` to extend. */
${prefixed('TagwrightElements', 'Tags')}

declare global {
  interface HTMLElementTagNameMap extends Tags {}
}

export {};`;
}
