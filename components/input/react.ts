import { textStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) =>
    textStandIn(props, scope, id, {
      ...(props.type === 'number' && { step: props.step ?? 'any' }),
      // The limit is for the text with the mask's punctuation, which nothing adds here.
      ...(props.mask && { pattern: undefined, minLength: undefined }),
    }),
} satisfies Adapter;
