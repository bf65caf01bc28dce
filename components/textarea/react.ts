import { slotted, textOf, textStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn(props, scope, id) {
    const defaultValue = props.defaultValue ?? textOf(slotted(props.children, ''));
    return textStandIn('textarea', { ...props, defaultValue }, scope, id);
  },
} satisfies Adapter;
