import { fieldOf, h, selectStandIn, toText, type Adapter } from '../../src/react/components/kit.js';

export default {
  standIn(props, scope, id) {
    const { max = 5, readOnly } = props;
    const field = fieldOf(props, scope, id);
    const value = toText(field.value || '');
    const whole = Array.from({ length: max + 1 }, (_, stars) => String(stars || ''));
    // A rating that a script gave may be a fraction.
    const options = [...new Set(readOnly ? [value] : [...whole, value])].map((each) => {
      const stars = Math.min(Math.max(Math.round(Number(each)) || 0, 0), max);
      return h('option', { value: each, label: '★'.repeat(stars) + '☆'.repeat(max - stars) });
    });
    return selectStandIn(props, scope, { ...field, value }, options);
  },
} satisfies Adapter;
