// React takes a function as `formAction` only from a native submitter that it has rendered itself.
import * as React from 'react';
import { OWN_SUBMITTER } from '../../form-associated/submit/implicit-submission.js';
import { useIsServerMarkup } from './server-markup.js';
import { h } from './stand-ins/field.js';
import type { Component, Props } from './types.js';

/** A function is passed on as `action`, so that the stand-in gets it and the tag's `formAction` does not. */
export function withOwnAction(Plain: Component): Component {
  return React.forwardRef(function Button({ children, formAction, ...props }: Props, ref) {
    const isServerMarkup = useIsServerMarkup();
    const isFunction = typeof formAction === 'function';
    const submits = isFunction && !isServerMarkup && (props.type ?? 'submit') === 'submit';
    return h(
      Plain,
      { ...props, ref, [isFunction ? 'action' : 'formAction']: formAction },
      children,
      submits && h('button', { hidden: true, formAction, [OWN_SUBMITTER]: '' }),
    );
  });
}
