import {
  body,
  elementType,
  importClasses,
  prefixed,
  typeArguments,
  typeParameters,
} from './declarations.mjs';
import { eventMembers } from './event-types.mjs';
import { optional, propsOf, withNumberText } from './props.mjs';

const common = `type Handler<Target, Fired> = ((event: Fired & { currentTarget: Target }) => void) | null;

type HandlerName<Type extends string> = \`on\${Type}\` | \`on\${Type}capture\` | \`on:\${Type}\`;

type Handlers<Target, Events> = {
  [Type in keyof Events & string as HandlerName<Type>]?: Handler<Target, Events[Type]> | undefined;
};

type BubblingEvents = Pick<HTMLElementEventMap, keyof HTMLElementEventMap & \`x-\${string}\`>;

/** A tag's own props and events take the place of any element's of the same name. */
type Props<Target extends EventTarget, Own, Events> = Own &
  Handlers<Target, Events> &
  Omit<HTMLAttributes<Target>, keyof Own | HandlerName<keyof Events & string>>;`;

/** Declares every tag for Svelte's templates. */
export function svelteTypes(tags, path, qualify) {
  function ownTypes(tag) {
    const { properties, attributes } = propsOf(tag, path, qualify, { narrow: true });
    const props = [...properties, ...attributes];
    const events = eventMembers(tag.events, tag, path, qualify);
    return `interface ${tag.name}Props${typeParameters(tag)} ${body(withNumberText(tag, props).map(optional))}

interface ${tag.name}Events${typeParameters(tag)} ${body(events)}`;
  }

  // An element cannot be generic in a template, and only `any` takes every kind of row or form.
  const elements = tags.map((tag) => {
    const any = typeArguments(tag, 'any');
    return {
      name: tag.tagName,
      type: `Props<${elementType(tag, any)}, ${tag.name}Props${any}, ${tag.name}Events${any}>`,
      description: tag.summary,
    };
  });

  return `import type { HTMLAttributes } from 'svelte/elements';
import './elements.js';
${importClasses(path, tags)}

${common}

${tags.map(ownTypes).join('\n\n')}

interface Tags ${body(elements)}

/** The props of each tag under a prefix, for \`SvelteHTMLElements\` to extend. */
${prefixed('TagwrightSvelteElements', 'Tags')}

declare module 'svelte/elements' {
  interface SvelteHTMLElements extends Tags {}
  interface DOMAttributes<T extends EventTarget> extends Handlers<T, BubblingEvents> {}
}

export {};`;
}
