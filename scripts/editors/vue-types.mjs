import { body, importClasses, prefixed, typeArguments, typeParameters } from './declarations.mjs';
import { eventMembers } from './event-types.mjs';
import { nativeFlags, optional, propsOf, withNumberText } from './props.mjs';

const common = `type Handler<Target, Fired> = (event: Fired & { currentTarget: Target }) => void;

type Pascal<Name> = Name extends \`\${infer Head}-\${infer Rest}\` ? \`\${Capitalize<Head>}\${Pascal<Rest>}\` : Capitalize<Name & string>;

type Handlers<Target> = { [Name in keyof Events]?: Handler<Target, Events[Name]> | undefined } & {
  [Type in keyof HTMLElementEventMap & \`x-\${string}\` as \`on\${Pascal<Type>}\`]?: Handler<Target, HTMLElementEventMap[Type]> | undefined;
};

/** Vue's own types lack these, and a native child needs \`slot\` too. */
interface ShadowAttributes {
  slot?: string | undefined;
  part?: string | undefined;
  exportparts?: string | undefined;
}

type Props<Target, Own> = Own &
  Omit<Omit<HTMLAttributes, keyof Events> & { autofocus?: boolean | undefined } & Handlers<Target> & ReservedProps, keyof Own>;

/** The language tools take a custom element for a component. This is its instance, and its ref. */
type Instance<Target, Own> = Target & {
  /** @deprecated For checking templates only. The element has no such property. */
  $props: Props<Target, Own>;
  /** @deprecated For checking templates only. The element has no such property. */
  $slots: { default?(): unknown };
};`;

const camelize = (name) => name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase());

const has = (list, wanted) => list.some(({ name }) => name === wanted);

/** The events after which `v-model` reads a tag. */
const modelEvents = ['change', 'x-change', 'x-open', 'x-close'];

/** What a user can change, and so what `v-model:name` can follow. */
const state = /^(open|values?|valueAs\w+|checked|selected|files|page)$/;

/** The props that the language tools make of `v-model`, and those that go with it. */
function modelProps({ members, events }, properties) {
  if (!modelEvents.some((name) => has(events, name))) return [];
  const setter = (name) => ({ name: `onUpdate:${name}`, type: '((value: any) => void)' });
  // What a model holds depends on its modifiers, which a type cannot see.
  const anything = (name) => ({ name, type: 'any' });
  const modifiers = { name: 'modelModifiers', type: '{ lazy?: true; number?: true; trim?: true }' };
  const isCheckbox = has(members, 'typedValue') && has(members, 'checked');
  const hasValue =
    has(members, 'typedValue') || (has(properties, 'value') && !has(members, 'checked'));
  return [
    ...(hasValue ? [anything('modelValue'), modifiers, setter('modelValue')] : []),
    ...(isCheckbox ? [anything('trueValue'), anything('falseValue')] : []),
    ...properties.filter(({ name }) => state.test(name)).map(({ name }) => setter(name)),
  ];
}

/** Declares every tag for Vue's templates. */
export function vueTypes(tags, path, qualify) {
  function ownProps(tag) {
    const { properties, attributes } = propsOf(tag, path, qualify);
    // A template's `row-key` is checked as `rowKey`.
    const others = attributes.filter(({ name }) => !name.includes('-') && !nativeFlags.has(name));
    const settings = withNumberText(tag, [...properties, ...others]);
    const handlers = eventMembers(tag.events, tag, path, qualify).map((event) => ({
      ...event,
      name: camelize(`on-${event.name}`),
      type: `Handler<${tag.name}${typeArguments(tag)}, ${event.type}>`,
    }));
    const members = [...settings, ...handlers, ...modelProps(tag, properties)].map(optional);
    return `interface ${tag.name}Props${typeParameters(tag)} ${body(members)}`;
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
  interface HTMLAttributes extends ShadowAttributes {}
}

export {};`;
}
