import * as React from 'react';
import { ScopeContext, type Scope } from '../scope.js';
import type { Adapter, Component, Props, StandIn } from '../types.js';
import { flatten, isElement, slotOf, textOf } from './children.js';
import { h, labelled, toList, type Field } from './field.js';

const textIn = ({ children }: Props): string => textOf(children).replace(/\s+/g, ' ').trim();

export function nativeOption(props: Props): React.ReactElement {
  const { value = textIn(props), label, disabled, hidden } = props;
  return h('option', { value, disabled, hidden }, label || textIn(props));
}

export function nativeGroup({ label, disabled, hidden, children }: Props): React.ReactElement {
  return h('optgroup', { label, disabled, hidden }, ...nativeOptions(children));
}

/** A parser drops any other element from a select. Components find out by their scope where they are. */
function nativeOptions(children: React.ReactNode): React.ReactNode[] {
  return flatten(children).map((child) => {
    if (!isElement(child) || slotOf(child)) return null;
    if (typeof child.type !== 'string') return child;
    if (child.type.endsWith('option')) return nativeOption(child.props);
    return child.type.endsWith('optgroup') ? nativeGroup(child.props) : null;
  });
}

/** For an option or a group of them, which is rendered in the native select too. */
export function alsoInSelect(native: (props: Props) => React.ReactElement): Adapter {
  return {
    wrap: (Plain): Component =>
      React.forwardRef((props: Props, ref) =>
        React.useContext(ScopeContext).isInSelect ? native(props) : h(Plain, { ...props, ref }),
      ),
  };
}

/** The values of the options that say that they are selected. */
function preselected(children: React.ReactNode): string[] {
  return flatten(children)
    .filter(isElement)
    .flatMap(({ props }) =>
      props.selected || props.defaultSelected
        ? String(props.value ?? textIn(props))
        : preselected(props.children),
    );
}

/** With `prompt`, a blank option comes first, so that nothing is sent that nobody chose. */
export function selectStandIn(
  props: Props,
  scope: Scope,
  field: Field,
  options: React.ReactNode,
  prompt?: string,
): StandIn {
  const { multiple } = props;
  const chosen = field.value === undefined ? preselected(options) : toList(field.value);
  const [first] = slottedOptions(options);
  const needsPrompt = prompt !== undefined && !multiple && first?.props.value !== '';
  const select = h(
    'select',
    {
      ...field.attributes,
      multiple,
      autoComplete: props.autoComplete ?? props.autocomplete,
      defaultValue: multiple ? chosen : chosen.at(-1),
    },
    needsPrompt && h('option', { value: '' }, prompt),
    ...nativeOptions(options),
  );
  const value = { ...scope, isInSelect: true };
  return labelled(props, field, h(ScopeContext.Provider, { value }, select));
}

export function slottedOptions(children: React.ReactNode): React.ReactElement<Props>[] {
  return flatten(children)
    .filter(isElement)
    .filter((child) => !slotOf(child));
}
