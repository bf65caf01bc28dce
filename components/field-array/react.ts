import {
  groupStandIn,
  h,
  sentName,
  withRows,
  type Adapter,
} from '../../src/react/components/kit.js';

export default {
  wrap: withRows,
  standIn(props, scope, id) {
    const { countName, children: rows } = props;
    const name = countName && sentName(scope.names, countName);
    const after = name && h('input', { type: 'hidden', name, value: rows.length });
    return { ...groupStandIn(props, scope, id), after };
  },
} satisfies Adapter;
