import { body, importClasses, prefixed, typeArguments, typeParameters } from './declarations.mjs';
import { eventMembers } from './event-types.mjs';
import { optional, propsOf } from './props.mjs';

const common = `type Handler<Target, Fired> = (event: Fired & { currentTarget: Target }) => void;

/** React listens for \`on\` and an event's exact name, on a custom element only. */
type BubblingHandlers<Target> = {
  [Type in keyof HTMLElementEventMap & \`x-\${string}\` as \`on\${Type}\`]?: Handler<Target, HTMLElementEventMap[Type]> | undefined;
};

type Props<Target, Own> = Own &
  Omit<
    DetailedHTMLProps<HTMLAttributes<Target>, Target> & BubblingHandlers<Target>,
    keyof Own | 'defaultValue' | 'defaultChecked'
  >;`;

/** Declares every tag in React's JSX. */
export function reactTypes(tags, path, qualify) {
  function ownProps(tag) {
    const { properties, attributes } = propsOf(tag, path, qualify);
    const handlers = eventMembers(tag.events, tag, path, qualify).map((event) => ({
      ...event,
      name: `on${event.name}`,
      type: `Handler<${tag.name}${typeArguments(tag)}, ${event.type}>`,
    }));
    const members = [...properties, ...attributes, ...handlers].map(optional);
    return `interface ${tag.name}Props${typeParameters(tag)} ${body(members)}`;
  }

  // An intrinsic element cannot be generic, and only `any` takes every kind of row or form.
  const elements = tags.map((tag) => ({
    name: tag.tagName,
    type: `Props<${tag.name}${typeArguments(tag, 'any')}, ${tag.name}Props${typeArguments(tag, 'any')}>`,
    description: tag.summary,
  }));

  return `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import './elements.js';
${importClasses(path, tags)}

${common}

${tags.map(ownProps).join('\n\n')}

interface Tags ${body(elements)}

/** The props of each tag under a prefix, for \`JSX.IntrinsicElements\` to extend. */
${prefixed('TagwrightIntrinsicElements', 'Tags')}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Tags {}
  }
}

export {};`;
}
