import { css, type CSSResultGroup } from '../../element/styles.js';
import { needsOf } from './tag-needs.js';

/** Only script can give an element a custom state, so markup has this attribute for them. */
export const STATES = 'x-states';

function textOf(styles: CSSResultGroup | undefined): string {
  if (styles === undefined) return '';
  if (Array.isArray(styles)) return styles.map(textOf).join('');
  const { cssText } = (styles ?? {}) as { cssText?: unknown };
  if (typeof cssText === 'string') return cssText;
  throw new TypeError(`styles must be css\`\` results on a server, not ${typeof styles}.`);
}

export function toStyleText(styles: CSSResultGroup): string {
  return textOf(styles)
    .replace(/:state\(([\w-]+)\)/g, `[${STATES}~=$1]`)
    .replace(/<\/(?=style)/gi, '<\\/');
}

const texts = new WeakMap<object, string>();

/** The styles of a class of element, fit for a `<style>`. */
export function styleTextOf(elementClass: { styles?: CSSResultGroup }): string {
  let text = texts.get(elementClass);
  if (text === undefined) {
    const { noScriptStyles } = needsOf(elementClass);
    const withoutScripts =
      noScriptStyles &&
      css`
        @media (scripting: none) {
          ${noScriptStyles}
        }
      `;
    text = toStyleText([elementClass.styles ?? [], withoutScripts ?? []]);
    texts.set(elementClass, text);
  }
  return text;
}
