import {
  slotted,
  textOf,
  textStandIn,
  textarea,
  type Adapter,
} from '../../src/react/components/kit.js';

export default {
  standIn(props, scope, id) {
    const defaultValue = props.defaultValue ?? textOf(slotted(props.children, ''));
    return textStandIn({ ...props, defaultValue }, scope, id, {}, textarea);
  },
} satisfies Adapter;
