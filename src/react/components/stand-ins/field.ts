// What the stand-ins of all controls have in common. components/tagwright.css gives them their look.
import * as React from 'react';
import { fieldPath, sentName } from '../../../form-associated/control/names.js';
import { toMessage } from '../../../form-associated/platform/error-attribute.js';
import { splitPath, valueAt } from '../../../form/paths.js';
import type { Scope } from '../scope.js';
import type { Props, StandIn } from '../types.js';
import { slotted, textOf } from './children.js';

export const h = React.createElement;

export interface Field {
  readonly id: string;
  /** What it shows first, or `undefined` if nothing says. */
  readonly value: unknown;
  readonly error: string | undefined;
  /** For its native control. */
  readonly attributes: Props;
}

/** The keys of a named control's field in the values of its form. */
export function keysOf(name: string | undefined, { names }: Scope): string[] {
  return splitPath(fieldPath(names, name ?? ''));
}

export function toText(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return Number.isNaN(value) ? '' : String(value ?? '');
}

export function toList(value: unknown): string[] {
  return [value].flat().map(toText).filter(Boolean);
}

/** Its `error` prop, or else what the server said of its field. */
export function errorOf({ name, error }: Props, scope: Scope): string | undefined {
  const own = typeof error === 'string' && toMessage(error);
  return own || (name ? scope.errors?.[keysOf(name, scope).join('.')] : undefined);
}

function errorBelow({ name }: Props, scope: Scope): string | undefined {
  const prefix = `${keysOf(name, scope).join('.')}.`;
  const entries = name ? Object.entries(scope.errors ?? {}) : [];
  return entries.find(([path]) => path.startsWith(prefix))?.[1];
}

/** `own` is the value that the props give. As in a browser, the form fills in what they leave blank. */
export function fieldOf(
  props: Props,
  scope: Scope,
  id: string,
  own: unknown = props.value ?? props.values ?? props.typedValue ?? props.defaultValue,
): Field {
  const inForm = props.name ? valueAt(scope.values, keysOf(props.name, scope)) : undefined;
  const isFormFirst = scope.areValuesRefused || own === '' || own === false;
  // A control that holds a list also shows the errors of its entries.
  const error = errorOf(props, scope) ?? errorBelow(props, scope);
  const described = [props['aria-describedby'], props.hint && `${id}hint`, error && `${id}error`];
  return {
    id,
    value: isFormFirst ? (inForm ?? own) : (own ?? inForm),
    error,
    attributes: {
      id,
      name: sentName(scope.names, props.name ?? '') || undefined,
      form: typeof props.form === 'string' ? props.form : undefined,
      disabled: props.disabled || scope.isDisabled,
      required: props.required,
      tabIndex: props.tabIndex,
      // A browser focuses the first of these, and so the first field that the server has refused.
      autoFocus: props.autoFocus || (Boolean(error) && scope.errors !== undefined),
      'aria-label': props['aria-label'] || textOf(slotted(props.children, 'label')) || undefined,
      'aria-labelledby': props['aria-labelledby'],
      'aria-describedby': described.filter(Boolean).join(' ') || undefined,
      'aria-invalid': error ? true : undefined,
      // The group around it may be awake first, and password managers add attributes too.
      suppressHydrationWarning: true,
    },
  };
}

/** One piece of text, such as the hint. */
export function part(name: string, id: string, text: React.ReactNode): React.ReactNode {
  return text ? h('span', { 'x-part': name, id: id + name }, text) : null;
}

export function fragment(...nodes: React.ReactNode[]): React.ReactNode {
  return nodes.some(Boolean) ? h(React.Fragment, null, ...nodes) : null;
}

export function messages({ hint }: Props, { id, error }: Field): React.ReactNode {
  return fragment(part('hint', id, hint), part('error', id, error));
}

/** A label, the native controls and the messages. */
export function labelled(props: Props, field: Field, ...natives: React.ReactNode[]): StandIn {
  const label =
    props.label && h('label', { 'x-part': 'label', htmlFor: field.attributes.id }, props.label);
  return {
    before: fragment(label, ...natives),
    after: messages(props, field),
    // The native control has these for now. With both, a page would have two elements of one name.
    attributes: { 'aria-label': undefined, 'aria-labelledby': undefined, tabindex: undefined },
  };
}

/** For a control that only scripts can change: its value is shown, and sent as it is. */
export function unchangeable(props: Props, field: Field): StandIn {
  const { name, form, disabled, ...attributes } = field.attributes;
  const values = toList(field.value);
  return labelled(
    props,
    field,
    h('input', {
      ...attributes,
      disabled,
      required: false,
      readOnly: true,
      value: values.join(', '),
    }),
    ...values.map((value) => h('input', { type: 'hidden', name, form, disabled, value })),
  );
}

/** Splits a value that is text at its commas, as a tag that holds a list does with its attribute. */
export function withListValue(field: Field): Field {
  const { value } = field;
  return typeof value === 'string'
    ? { ...field, value: value.split(',').map((each) => each.trim()) }
    : field;
}
