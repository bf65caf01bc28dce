import * as React from 'react';
import { DORMANT, isDormant } from '../../element/dormant.js';
import type { XElement } from '../../element/x-element.js';
import { NATIVE_SLOT } from '../../hydrate/natives.js';
import { checkVersion } from '../../peers/versions.js';
import { useControlled, type Restore } from './controlled.js';
import { holdRoom } from './hold-room.js';
import {
  firstState,
  propSorter,
  writeAttributes,
  writeProperties,
  type SortedProps,
} from './props.js';
import { ScopeContext } from './scope.js';
import { useFirst, useIsServerMarkup, useLayoutEffect } from './server-markup.js';
import { withWrappedProps } from './stand-ins/children.js';
import type { Adapter, Component, Props, Tag } from './types.js';
import { wake } from './wake.js';

function holder(standIn: React.ReactNode): React.ReactNode {
  return standIn ? React.createElement('span', { slot: NATIVE_SLOT }, standIn) : null;
}

/** React's `onChange` is for each edit, which is what a tag's `input` event tells of. */
function withChangeOnInput({ onChange, onInput, ...rest }: Props, restore: Restore): Props {
  return {
    ...rest,
    onInput(event: React.SyntheticEvent) {
      onInput?.(event);
      onChange?.(event);
      restore('input');
    },
  };
}

function useListeners(
  ref: React.RefObject<Element | null>,
  listeners: SortedProps['listeners'],
  restore: Restore,
): void {
  const latest = React.useRef(listeners);
  useLayoutEffect(() => void (latest.current = listeners));
  const types = Object.keys(listeners).join(' ');
  useLayoutEffect(() => {
    if (!types) return;
    const element = ref.current!;
    const listener = (event: Event): void => {
      latest.current[event.type]?.(event);
      if (event.target === element) restore(event.type);
    };
    for (const type of types.split(' ')) element.addEventListener(type, listener);
    return () => types.split(' ').forEach((type) => element.removeEventListener(type, listener));
  }, [ref, types, restore]);
}

/** Makes the React component of a tag. */
export function createComponent(tag: Tag, adapter: Adapter = {}): Component {
  checkVersion('react', React.version);
  const sort = propSorter(tag);

  const Plain: Component = React.forwardRef(function Plain(props: Props, outerRef) {
    const ref = React.useRef<XElement>(null);
    const id = React.useId();
    const outer = React.useContext(ScopeContext);
    const isServerMarkup = useIsServerMarkup();
    const sorted = sort(props);
    const standIn = isServerMarkup ? adapter.standIn?.(props, outer, id) : undefined;
    const first = useFirst(() => ({
      scope: adapter.scope?.(props, outer),
      standIn,
      // React never sees these change, and so never writes to the element.
      markup: isServerMarkup && { ...firstState(tag, sorted)[0], ...standIn?.attributes },
    }));

    const written = React.useRef(sorted);
    useLayoutEffect(() => {
      const element = ref.current!;
      if (!isDormant(element)) {
        writeAttributes(element, written.current.attributes, sorted.attributes);
        writeProperties(element, written.current.properties, sorted.properties);
      }
      written.current = sorted;
    });
    const restore = useControlled(ref, sorted.properties);
    useListeners(ref, sorted.listeners, restore);
    useLayoutEffect(() => {
      const element = ref.current!;
      if (!isDormant(element)) return;
      const [attributes, properties] = firstState(tag, written.current);
      if (first.markup) holdRoom();
      wake(element, () => {
        writeAttributes(element, first.markup || {}, attributes);
        writeProperties(element, {}, properties);
      });
      // React focuses what it mounts. The attribute alone yields to a link that still has focus.
      if (!first.markup && element.autofocus)
        void element.updateComplete.then(() => element.focus());
    }, [first]);
    React.useImperativeHandle(outerRef, () => ref.current!, []);

    const own = standIn && 'children' in standIn ? standIn.children : props.children;
    const forWrapped = first.standIn?.forWrapped;
    const children = forWrapped ? withWrappedProps(own, forWrapped) : own;
    return React.createElement(
      tag.name,
      {
        ...first.markup,
        ...withChangeOnInput(sorted.forReact, restore),
        [DORMANT]: '',
        ref,
        // A tag that is defined already may have tidied its attributes.
        suppressHydrationWarning: true,
      },
      holder(standIn?.before),
      first.scope
        ? React.createElement(ScopeContext.Provider, { value: first.scope }, children)
        : children,
      holder(standIn?.after),
    );
  });

  Plain.displayName = tag.name;
  return Object.assign(adapter.wrap?.(Plain) ?? Plain, { displayName: tag.displayName });
}
