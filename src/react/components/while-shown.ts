import * as React from 'react';
import type { XElement } from '../../element/x-element.js';
import { h } from './stand-ins/field.js';
import type { Component, Props } from './types.js';

/**
 * Disconnects a tag while an `<Activity>` hides it. React leaves it in the document, where a modal
 * that nobody can see would keep the rest of the page inert.
 */
export function connectedWhileShown(Plain: Component): Component {
  return React.forwardRef(function Modal(props: Props, outerRef) {
    const ref = React.useRef<XElement>(null);
    const isHidden = React.useRef(false);
    React.useImperativeHandle(outerRef, () => ref.current!, []);
    React.useEffect(() => {
      const element = ref.current;
      if (isHidden.current) element?.connectedCallback();
      isHidden.current = false;
      return () => {
        if (!element?.isConnected) return;
        isHidden.current = true;
        element.disconnectedCallback();
      };
    }, []);
    return h(Plain, { ...props, ref });
  });
}
