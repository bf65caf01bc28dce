// Writes the types of `tagwright/react/components`.
import { handlerName } from '../../dist/lib/src/react/components/props.js';
import {
  body,
  docComment,
  elementType,
  importClasses,
  specifier,
  typeArguments,
  typeParameters,
} from '../editors/declarations.mjs';
import { eventMembers } from '../editors/event-types.mjs';
import { optional, propsOf } from '../editors/props.mjs';
import { isCustomEvent } from '../editors/tags.mjs';
import { INDEX, componentName } from './modules.mjs';

const from = (path) => `'${specifier(INDEX, `dist/lib/src/${path}.js`)}'`;

const common = `import type * as React from 'react';
import type { DeepPartial } from ${from('form/types')};
import type { FormSubmitEvent } from ${from('react/components/submit-event')};
import type { FormResult } from ${from('react/components/form-result')};
import '../types/elements.js';

export type { FormResult, FormSubmitEvent };

type Handler<Target, Fired> = (event: Fired & { currentTarget: Target }) => void;

/** A ref object may be typed by the tag's class, which does not narrow its typed value. */
type Props<Class, Target, Own> = Own &
  Omit<
    React.HTMLAttributes<Target>,
    keyof Own | 'defaultValue' | 'defaultChecked' | 'dangerouslySetInnerHTML'
  > & { ref?: React.RefCallback<Target> | React.RefObject<Class | null> | null | undefined };`;

const ACTION = 'string | ((formData: FormData) => unknown)';
const LIST = 'readonly (string | number)[]';

/** Where a component takes more than its tag, or something else. */
const particular = {
  'x-button': {
    formAction: [ACTION, "In place of the form's `action`: a URL, or with React 19 a function."],
  },
  'x-form': {
    action: [ACTION, 'A URL, or with React 19 a function such as a server action.'],
    defaultValues: ['DeepPartial<NoInfer<Values>> | null', 'The record that the form edits.'],
    result: [
      'FormResult | null',
      'What the action last answered. A refusal keeps the values, shows its errors and focuses the first.',
    ],
    onSubmit: [
      '(event: FormSubmitEvent<NoInfer<Values>>) => unknown',
      'The values are valid and about to be sent. The form is busy until a returned promise settles.',
    ],
    name: ['string', 'The name of the native form.'],
    autoComplete: ['string', 'As for a native form.'],
  },
  'x-field-array': {
    children: [
      'React.ReactNode | ((index: number) => React.ReactNode)',
      'The controls of one row, with names that are relative to it.',
    ],
  },
  'x-table': {
    sortBy: ['(keyof Row & string) | (string & {})', 'The `id` or `key` of the sorted column.'],
  },
};

const overloads = {
  'x-form': `/** A form with no definition, whose values have the type of its record. */
declare function FormComponent<Values extends object>(
  props: FormProps<NoInfer<Values>> & { defaultValues: Values; definition?: undefined; model?: undefined },
): React.ReactElement;
`,
};

/** React's spelling of a native attribute, where the tag's property has the platform's. */
const respelt = { autocomplete: 'autoComplete', enctype: 'encType', formEnctype: 'formEncType' };

function ownProps(tag, qualify) {
  const target = elementType(tag);
  const { properties, attributes } = propsOf(tag, INDEX, qualify, { narrow: true });
  const holdsList = tag.typedValue?.text.includes(']') && tag.tagName !== 'x-file';
  const members = new Map();
  const add = (member) => members.set(member.name, member);

  for (const property of properties) {
    const { name, type } = property;
    if (name === 'error') add({ ...property, type: 'string | false | null' });
    else if (name === 'value' && holdsList) add({ ...property, type: `${type} | ${LIST}` });
    else if (name === 'defaultValue')
      add({ ...property, type: `string | number | null${holdsList ? ` | ${LIST}` : ''}` });
    else add(property);
    if (Object.hasOwn(respelt, name)) add({ ...property, name: respelt[name] });
  }
  // The rest either have a property or are among React's own attributes.
  attributes.filter(({ name }) => /^(command|popover)/.test(name)).forEach(add);
  if (tag.typedValue)
    add({
      name: 'onChange',
      type: `(event: React.FormEvent<${target}> & { target: ${target} }) => void`,
      description: 'Called for each edit.',
    });
  for (const event of eventMembers(tag.events.filter(isCustomEvent), tag, INDEX, qualify))
    add({ ...event, name: handlerName(event.name), type: `Handler<${target}, ${event.type}>` });
  for (const [name, [type, description]] of Object.entries(particular[tag.tagName] ?? {}))
    add({ name, type, description });
  return body(
    Array.from(members.values(), (each) => optional({ ...each, type: `(${each.type})` })),
  );
}

/** The components are declared under other names, as `Date`, `File` and `Number` are global types too. */
function declaration(tag, qualify) {
  const name = componentName(tag);
  const [parameters, typed] = [typeParameters(tag), typeArguments(tag)];
  return `interface ${name}Own${parameters} ${ownProps(tag, qualify)}
export type ${name}Props${parameters} = Props<${tag.name}${typed}, ${elementType(tag)}, ${name}Own${typed}>;
${overloads[tag.tagName] ?? ''}${docComment(tag.summary)}declare function ${name}Component${parameters}(props: ${name}Props${typed}): React.ReactElement;
export { ${name}Component as ${name} };`;
}

export function reactDeclarations(tags, qualify) {
  const declarations = tags.map((tag) => declaration(tag, qualify));
  return [common, importClasses(INDEX, tags), ...declarations].join('\n\n');
}
