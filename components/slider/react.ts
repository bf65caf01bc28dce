import {
  fieldOf,
  h,
  labelled,
  toList,
  withListValue,
  type Adapter,
} from '../../src/react/components/kit.js';

export default {
  standIn(props, scope, id) {
    const { min = 0, max = 100, step, range } = props;
    const field = withListValue(fieldOf(props, scope, id));
    const [low, high] = toList(field.value);
    const thumb = { ...field.attributes, type: 'range', min, max, step };
    if (!range) return labelled(props, field, h('input', { ...thumb, defaultValue: low }));
    return labelled(
      props,
      field,
      h('input', { ...thumb, defaultValue: low ?? min }),
      h('input', { ...thumb, id: undefined, 'aria-label': props.label, defaultValue: high ?? max }),
    );
  },
} satisfies Adapter;
