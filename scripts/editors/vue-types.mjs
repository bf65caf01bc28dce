import { body, importClasses, prefixed, typeArguments, typeParameters } from './declarations.mjs';
import { eventMembers } from './event-types.mjs';
import { optional, propsOf } from './props.mjs';

const common = `type Handler<Target, Fired> = (event: Fired & { currentTarget: Target }) => void;

type Pascal<Name> = Name extends \`\${infer Head}-\${infer Rest}\` ? \`\${Capitalize<Head>}\${Pascal<Rest>}\` : Capitalize<Name & string>;

type Handlers<Target> = { [Name in keyof Events]?: Handler<Target, Events[Name]> | undefined } & {
  [Type in keyof HTMLElementEventMap & \`x-\${string}\` as \`on\${Pascal<Type>}\`]?: Handler<Target, HTMLElementEventMap[Type]> | undefined;
};

interface ShadowAttributes {
  slot?: string | undefined;
  part?: string | undefined;
  exportparts?: string | undefined;
}

/** What \`v-model\` holds depends on its modifiers, which a type cannot see. */
interface Model {
  modelValue?: any;
  modelModifiers?: { lazy?: true; number?: true; trim?: true };
  'onUpdate:modelValue'?: (value: any) => void;
}

type Props<Target, Own> = Own &
  Omit<Omit<HTMLAttributes, keyof Events> & ShadowAttributes & Handlers<Target> & ReservedProps, keyof Own>;

/** The language tools take a custom element for a component. This is its instance, and its ref. */
type Instance<Target, Own> = Target & {
  /** @deprecated For checking templates only. The element has no such property. */
  $props: Props<Target, Own>;
  /** @deprecated For checking templates only. The element has no such property. */
  $slots: { default?(): unknown };
};`;

const camelize = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

const isControl = ({ members }) => members.some(({ name }) => name === 'typedValue');

/** Declares every tag for Vue's templates. */
export function vueTypes(tags, path, qualify) {
  function ownProps(tag) {
    const { properties, attributes } = propsOf(tag, path, qualify);
    // An attribute that is not bound is text, which a number property converts.
    const isNumber = (name) =>
      [...tag.members, ...tag.attributes].some(
        (member) => member.name === name && /^number\b/.test(member.type?.text),
      );
    // A template's `row-key` is checked as `rowKey`.
    const settings = [...properties, ...attributes.filter(({ name }) => !name.includes('-'))].map(
      (prop) => (isNumber(prop.name) ? { ...prop, type: `${prop.type} | \`\${number}\`` } : prop),
    );
    const handlers = eventMembers(tag.events, tag, path, qualify).map((event) => ({
      ...event,
      name: camelize(`on-${event.name}`),
      type: `Handler<${tag.name}${typeArguments(tag)}, ${event.type}>`,
    }));
    const heading = `${tag.name}Props${typeParameters(tag)}${isControl(tag) ? ' extends Model' : ''}`;
    return `interface ${heading} ${body([...settings, ...handlers].map(optional))}`;
  }

  const components = tags.map((tag) => {
    const both = `${tag.name}${typeArguments(tag)}, ${tag.name}Props${typeArguments(tag)}`;
    return {
      name: tag.tagName,
      type: `new ${typeParameters(tag)}(props: Props<${both}>) => Instance<${both}>`,
      description: tag.summary,
    };
  });

  return `import type { Events, HTMLAttributes, ReservedProps } from 'vue';
import './elements.js';
${importClasses(path, tags)}

${common}

${tags.map(ownProps).join('\n\n')}

interface Tags ${body(components)}

/** Each tag under a prefix, for \`GlobalComponents\` to extend. */
${prefixed('TagwrightComponents', 'Tags')}

declare module 'vue' {
  interface GlobalComponents extends Tags {}
}

export {};`;
}
