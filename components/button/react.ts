import { h, isScriptUrl, withOwnAction, type Adapter } from '../../src/react/components/kit.js';

export default {
  wrap: withOwnAction,
  standIn(props, scope) {
    const { type = 'submit', name, value, formMethod, formTarget, formNoValidate } = props;
    const native = {
      ...{ type, name, value, formMethod, formTarget, formNoValidate },
      form: typeof props.form === 'string' ? props.form : undefined,
      formAction: props.action ?? (isScriptUrl(props.formAction) ? undefined : props.formAction),
      formEncType: props.formEncType ?? props.formEnctype,
      disabled: props.disabled || scope.isDisabled,
      autoFocus: props.autoFocus,
      'aria-label': props['aria-label'],
    };
    return {
      before: h('button', native, props.children),
      children: null,
      attributes: { 'aria-label': undefined },
    };
  },
} satisfies Adapter;
