import type { ReactElement } from 'react';
import type { Scope } from '../scope.js';
import type { Props, StandIn } from '../types.js';
import { isElement, slotted, wrappedControl } from './children.js';
import { fieldOf, h, labelled, toText, type Field } from './field.js';

const PASSED_ON = [
  'placeholder',
  'readOnly',
  'minLength',
  'maxLength',
  'pattern',
  'title',
  'min',
  'max',
  'step',
  'multiple',
  'list',
  'rows',
  'wrap',
  'inputMode',
  'enterKeyHint',
  'autoCapitalize',
  'spellCheck',
];

/** A native input would drop text that is not of its type, such as what a server has refused. */
const READABLE: Record<string, RegExp> = {
  number: /^(-?\d*\.?\d+(e[-+]?\d+)?)?$/i,
  date: /^(\d{4}-\d\d-\d\d)?$/,
};

/** For a tag that holds the page's own control. One that is a direct child gets a name and a label. */
export function wrappedStandIn(props: Props, field: Field): StandIn {
  const control = wrappedControl(props.children)?.props;
  const { id, name, required, 'aria-label': label } = field.attributes;
  const attributes = { id: control ? (control.id ?? id) : undefined };
  const standIn = labelled(props, { ...field, attributes });
  if (!control) return standIn;
  const type = control.type ?? props.type;
  const takesValue = !/^(password|checkbox|radio|file)$/.test(type) && control.value === undefined;
  const defaultValue = (takesValue && toText(field.value)) || undefined;
  const autoComplete = props.autoComplete ?? props.autocomplete;
  const forWrapped = { id, name, required, type, autoComplete, defaultValue, 'aria-label': label };
  return { ...standIn, forWrapped };
}

const input = (props: Props): ReactElement => h('input', props);

/** A labelled native text control. `native` holds attributes for it that override the props. */
export function textStandIn(
  props: Props,
  scope: Scope,
  id: string,
  native: Props = {},
  render = input,
): StandIn {
  const field = fieldOf(props, scope, id);
  if (slotted(props.children, '').some(isElement)) return wrappedStandIn(props, field);
  const type = native.type ?? props.type;
  let text = type === 'password' && scope.areValuesRefused ? '' : toText(field.value);
  if (type === 'date') text = text.replace(/^(\d{4}-\d\d-\d\d)T.*/, '$1');
  return labelled(
    props,
    field,
    render({
      ...field.attributes,
      ...Object.fromEntries(PASSED_ON.map((name) => [name, props[name]])),
      autoComplete: props.autoComplete ?? props.autocomplete,
      ...native,
      type: READABLE[type]?.test(text) === false ? 'text' : type,
      defaultValue: text,
    }),
  );
}
