import type { compile } from 'vue';

// The compiler's packages are Vue's dependencies and not ours, so their types come by way of Vue.
type VueOptions = NonNullable<Parameters<typeof compile>[1]>;
type NodeTransform = NonNullable<VueOptions['nodeTransforms']>[number];
type Context = Parameters<NodeTransform>[1];
type TagNode = Extract<Parameters<NodeTransform>[0], { tag: string }>;
type Prop = TagNode['props'][number];
type Directive = Extract<Prop, { modifiers: unknown }>;
type Code = Extract<Directive['exp'], { children: unknown }>['children'];

// Members of the compiler's `NodeTypes` and `ElementTypes`.
const ELEMENT = 1;
const SIMPLE_EXPRESSION = 4;
const ATTRIBUTE = 6;
const DIRECTIVE = 7;
const COMPOUND_EXPRESSION = 8;
const PLAIN_TAG = 0;
const COMPONENT_TAG = 1;

/** What Vue reserves, and what every element has. In some of these, "false" is a value. */
const leftToVue = new RegExp(
  `^(aria-|data-|on[^a-z])|^(${[
    'key|ref|ref_for|ref_key|is|class|style|innerHTML|textContent',
    'id|slot|form|hidden|spellcheck|draggable|translate|autocorrect|contenteditable',
  ].join('|')})$`,
);

/** The attributes that give a default, where the property of that name gives the present state. */
const defaults = /^(value|checked|selected)$/;

export interface TemplateOptions {
  /** Which tags are Tagwright's, or built on it. By default, those that start with `x-`. */
  isTag?: (tag: string) => boolean;
}

/**
 * Options for Vue's template compiler. They make the tags custom elements, and hand their `v-model`
 * and their bindings to the `tagwright` plugin.
 */
export function compilerOptions({
  isTag = (tag) => tag.startsWith('x-'),
}: TemplateOptions = {}): Required<Pick<VueOptions, 'isCustomElement' | 'nodeTransforms'>> {
  if (typeof isTag !== 'function')
    throw new TypeError('"isTag" must be a function, such as (tag) => tag.startsWith("x-").');
  const transform: NodeTransform = (node, context) => {
    if (node.type === ELEMENT && node.tagType === PLAIN_TAG && isTag(node.tag))
      rewrite(node, context);
  };
  return { isCustomElement: isTag, nodeTransforms: [transform] };
}

function rewrite(node: TagNode, context: Context): void {
  const kept: Prop[] = [];
  const bound: Code = [];
  const models: Directive[] = [];
  for (const prop of node.props) {
    const name = nameOf(prop);
    if (prop.type === ATTRIBUTE) {
      // With "^", Vue writes the attribute, which a reset returns to, and not the property.
      kept.push(defaults.test(prop.name) && !context.inSSR ? { ...prop, name: `^${name}` } : prop);
    } else if (prop.name === 'model') {
      models.push(...toModel(prop, node, context));
    } else if (name && prop.exp && !prop.modifiers.length && !leftToVue.test(name)) {
      bound.push(...entry(name, prop));
    } else {
      kept.push(prop);
    }
  }
  // A value is read in the light of the other properties, such as `multiple`, so those come first.
  if (bound.length) kept.push(directive('tagwright-props', bound, node.loc));
  if ((bound.length || models.length) && !context.inSSR) kept.push(emptyBinding(node.loc));
  node.props = [...kept, ...models];
}

/**
 * A binding that renders nothing, but makes Vue update its element. Vue 3.4 and early 3.5 skip an
 * element that has only directives and children, if it is in a `v-for` over a constant.
 */
function emptyBinding(loc: Directive['loc']): Directive {
  const text = (content: string, isStatic: boolean): Directive['exp'] => ({
    type: SIMPLE_EXPRESSION,
    content,
    isStatic,
    constType: 0,
    loc,
  });
  const [arg, exp] = [text('data-tagwright', true), text('undefined', false)];
  return { type: DIRECTIVE, name: 'bind', arg, exp, modifiers: [], loc };
}

/** Makes the `Model` that the directive is given. Nothing, if Vue has reported an error. */
function toModel(model: Directive, node: TagNode, context: Context): Directive[] {
  // As for a component, Vue checks that the expression can be assigned to, and writes the setter.
  const asComponent = { ...node, tagType: COMPONENT_TAG } as TagNode;
  const [, setter] = context.directiveTransforms.model!(model, asComponent, context).props;
  if (!setter) return [];
  const choices = node.props.flatMap((prop) => {
    const name = nameOf(prop);
    return name && /^(true-|false-)?value$/.test(name) ? entry(name, prop) : [];
  });
  const members = [
    ...[`tag: ${JSON.stringify(node.tag)}, `],
    ...['get current() { return ', model.exp!, '; }, '],
    ...['assign: ', setter.value, ', '],
    ...choices,
  ] as Code;
  const { arg, modifiers, loc } = model;
  return [{ ...directive('tagwright-model', members, loc), arg, modifiers }];
}

/** The name of an attribute, or of a binding unless it is dynamic. */
function nameOf(prop: Prop): string | undefined {
  if (prop.type === ATTRIBUTE) return prop.name;
  const { name, arg } = prop;
  if (name === 'bind' && arg?.type === SIMPLE_EXPRESSION && arg.isStatic) return arg.content;
}

function entry(name: string, prop: Prop): Code {
  const value = prop.type === ATTRIBUTE ? JSON.stringify(prop.value?.content ?? '') : prop.exp;
  return value ? [`${JSON.stringify(name)}: (`, value, '), '] : [];
}

function directive(name: string, members: Code, loc: Directive['loc']): Directive {
  const exp: Directive['exp'] = {
    type: COMPOUND_EXPRESSION,
    children: ['{ ', ...members, '}'],
    loc,
  };
  return { type: DIRECTIVE, name, exp, arg: undefined, modifiers: [], loc };
}
