// React renders the rows of an `<x-field-array>`, which keeps their state, their names and its buttons.
import * as React from 'react';
import { ListNames } from '../../form-associated/groups/list-names.js';
import type { RowRenderer } from '../../form-associated/groups/shown-list.js';
import { isEqual, valueAt } from '../../form/paths.js';
import { ScopeContext, type Scope } from './scope.js';
import { useFirst, useIsServerMarkup, useLayoutEffect } from './server-markup.js';
import { h, keysOf } from './stand-ins/field.js';
import type { Component, Props } from './types.js';

/** The scope of each row that the list starts with. */
function firstRows(props: Props, outer: Scope): Scope[] {
  const { name = '', rowName, min = 0, max = Infinity, initialRows = 1 } = props;
  const list = valueAt(outer.values, keysOf(name, outer));
  const length = Array.isArray(list) ? list.length : Math.min(Math.max(min, initialRows), max);
  const names = new ListNames(outer.names, name, { rowName });
  const isDisabled = props.disabled || outer.isDisabled;
  return Array.from({ length }, (_, at) => ({
    ...outer,
    isDisabled,
    names: names.row(`${at}`, at),
  }));
}

/** Gives each of the model's rows a key for React. The first ones get those that a server used. */
class RowKeys {
  readonly elements = new Map<number, Element>();
  readonly #keys = new WeakMap<object, number>();
  #next: number;
  #hasRows = false;

  constructor(firstCount: number) {
    this.#next = firstCount;
  }

  of(rows: readonly object[]): number[] {
    const isFirst = !this.#hasRows;
    this.#hasRows = true;
    if (isFirst) this.#next = Math.max(this.#next, rows.length);
    return rows.map((row, at) => {
      if (!this.#keys.has(row)) this.#keys.set(row, isFirst ? at : this.#next++);
      return this.#keys.get(row)!;
    });
  }
}

export function withRows(Plain: Component): Component {
  return React.forwardRef(function FieldArray({ children, ...props }: Props, ref) {
    const outer = React.useContext(ScopeContext);
    const isServerMarkup = useIsServerMarkup();
    const scopes = useFirst(() => firstRows(props, outer));
    // A row that is added later has none of the values that the form started with.
    const laterScope = useFirst((): Scope => ({ names: outer.names }));
    const [keys, setKeys] = React.useState(() => scopes.map((_, at) => at));
    const rowKeys = useFirst(() => new RowKeys(scopes.length));
    const rowRenderer = useFirst((): RowRenderer => {
      let asked = keys;
      return (rows) => {
        const wanted = rowKeys.of(rows);
        if (!isEqual(wanted, asked)) setKeys((asked = wanted));
        return wanted.map((key) => rowKeys.elements.get(key));
      };
    });
    // Not in the rows' refs, which React clears in every render, while the list may ask for them.
    useLayoutEffect(() => {
      const present = new Set(keys);
      for (const key of rowKeys.elements.keys())
        if (!present.has(key)) rowKeys.elements.delete(key);
    }, [keys, rowKeys]);

    const rows = keys.map((key, index) =>
      h(
        'div',
        {
          key,
          ref: (element: Element | null) => void (element && rowKeys.elements.set(key, element)),
          'x-title':
            isServerMarkup && props.rowLabel ? `${props.rowLabel} ${index + 1}` : undefined,
        },
        h(
          ScopeContext.Provider,
          { value: scopes[key] ?? laterScope },
          typeof children === 'function' ? children(index) : children,
        ),
      ),
    );
    return h(Plain, { ...props, rowRenderer, ref }, rows);
  });
}
