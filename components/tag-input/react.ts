import {
  fieldOf,
  unchangeable,
  withListValue,
  type Adapter,
} from '../../src/react/components/kit.js';

export default {
  standIn: (props, scope, id) => unchangeable(props, withListValue(fieldOf(props, scope, id))),
} satisfies Adapter;
