// Checkboxes, switches and radios, alone and in their groups.
import type { Scope } from '../scope.js';
import type { Adapter, Props, StandIn } from '../types.js';
import { flatten, slotOf } from './children.js';
import { fieldOf, fragment, h, labelled, messages, part, toList } from './field.js';

/** The children move into a native label, so that a press on them counts. */
export function tickStandIn(props: Props, scope: Scope, id: string, native: Props): StandIn {
  const value = String(props.value ?? 'on');
  const field = fieldOf(
    props,
    scope,
    id,
    props.checked ?? props.typedValue ?? props.defaultChecked,
  );
  const { attributes: ofGroup, chosen } = scope.choices ?? {};
  const isChecked = field.value === true || toList(field.value).includes(value);
  const children = flatten(props.children);
  const input = h('input', {
    ...field.attributes,
    ...ofGroup,
    ...(props.name && { name: field.attributes.name }),
    ...native,
    value,
    defaultChecked: chosen ? chosen.includes(value) : isChecked,
  });
  const text = children.filter((child) => slotOf(child) !== 'hint');
  return {
    ...labelled({}, field),
    before: h('label', { 'x-part': 'row' }, input, h('span', null, props.label, ...text)),
    after: messages(props, field),
    children: fragment(...children.filter((child) => slotOf(child) === 'hint')),
  };
}

export function choiceGroup(role: 'radiogroup' | 'group'): Adapter {
  return {
    scope(props, outer) {
      const { value, attributes } = fieldOf(props, outer, '');
      const { name, form, disabled, required, autoFocus } = attributes;
      // On a checkbox, `required` would ask for every one.
      const shared = { name, form, autoFocus, required: role === 'radiogroup' && required };
      const isUnsaid = value === undefined || (!outer.areValuesRefused && !toList(value).length);
      const choices = { attributes: shared, chosen: isUnsaid ? undefined : toList(value) };
      return { ...outer, isDisabled: disabled, choices };
    },
    standIn(props, scope, id) {
      const field = fieldOf(props, scope, id);
      const { 'aria-label': label, 'aria-describedby': description } = field.attributes;
      return {
        before: part('label', id, props.label),
        after: messages(props, field),
        attributes: {
          role,
          'aria-label': label,
          'aria-labelledby': props['aria-labelledby'] ?? (props.label ? `${id}label` : undefined),
          'aria-describedby': description,
        },
      };
    },
  };
}
