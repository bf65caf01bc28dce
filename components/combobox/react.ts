import {
  fieldOf,
  h,
  selectStandIn,
  slottedOptions,
  textStandIn,
  toList,
  unchangeable,
  withListValue,
  type Adapter,
} from '../../src/react/components/kit.js';

type Listed = string | { value: string | number; label?: string; disabled?: boolean };

export default {
  standIn(props, scope, id) {
    const { multiple, freeText, readOnly, source, children, options = [] } = props;
    if (freeText && !multiple) return textStandIn({ ...props, children: [] }, scope, id);
    const given = fieldOf(props, scope, id);
    const field = multiple ? withListValue(given) : given;
    const listed = (options as Listed[]).map((each) =>
      h(
        'option',
        typeof each === 'object'
          ? { ...each, label: each.label ?? String(each.value) }
          : { value: each, label: each },
      ),
    );
    const all = [...slottedOptions(children), ...listed];
    // With a source or free text, the value may be none of the options.
    const mayBeUnlisted = (freeText || source) && toList(field.value).length;
    if (readOnly || mayBeUnlisted || !all.length) return unchangeable(props, field);
    return selectStandIn(props, scope, field, all, props.placeholder ?? '');
  },
} satisfies Adapter;
