import { fieldOf, h, labelled, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn(props, scope, id) {
    const { multiple, accept, capture } = props;
    const field = fieldOf(props, scope, id);
    const input = h('input', { ...field.attributes, type: 'file', multiple, accept, capture });
    return labelled(props, field, input);
  },
} satisfies Adapter;
