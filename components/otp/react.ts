import { textStandIn, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) =>
    textStandIn(props, scope, id, {
      maxLength: props.length ?? 6,
      inputMode: props.alphanumeric ? undefined : 'numeric',
      autoComplete: 'one-time-code',
    }),
} satisfies Adapter;
