// What can be told of a component's children without rendering them.
import * as React from 'react';
import type { Props } from '../types.js';

export type Child = React.ReactElement<Props>;

export const isElement = (node: React.ReactNode): node is Child => React.isValidElement(node);

const isNativeControl = (node: React.ReactNode): node is Child =>
  isElement(node) && ['input', 'select', 'textarea'].includes(node.type as string);

/** The children, through any fragments. */
export function flatten(children: React.ReactNode): React.ReactNode[] {
  return React.Children.toArray(children).flatMap((child) =>
    isElement(child) && child.type === React.Fragment ? flatten(child.props.children) : child,
  );
}

export const slotOf = (node: React.ReactNode): string => (isElement(node) && node.props.slot) || '';

/** Those that go into a slot. The default one is `''`. */
export function slotted(children: React.ReactNode, name: string): React.ReactNode[] {
  return flatten(children).filter((child) => slotOf(child) === name);
}

/** The text that is written in them. What a component would render is unknown. */
export function textOf(children: React.ReactNode): string {
  return React.Children.toArray(children)
    .map((child) => (isElement(child) ? textOf(child.props.children) : String(child)))
    .join('');
}

/** The native control among them, if there is exactly one. */
export function wrappedControl(children: React.ReactNode): Child | undefined {
  const controls = React.Children.toArray(children).filter(isNativeControl);
  return controls.length === 1 ? controls[0] : undefined;
}

/** Gives that control the props that it lacks. */
export function withWrappedProps(children: React.ReactNode, props: Props): React.ReactNode {
  return React.Children.map(children, (child) => {
    if (!isNativeControl(child)) return child;
    const lacking = Object.entries(props).filter(([name]) => child.props[name] === undefined);
    return React.cloneElement(child, Object.fromEntries(lacking));
  });
}
