// In a browser, tags learn of each other through the DOM. A server has none, so the components pass
// down what a first rendering needs. A scope never changes: that would make React throw away the
// server's markup of every Suspense boundary below that has yet to hydrate.
import * as React from 'react';
import { UNGROUPED, type Names } from '../../form-associated/control/names.js';

export interface Scope {
  readonly names: Names;
  readonly isDisabled?: boolean;
  /** The values of the form. */
  readonly values?: unknown;
  /** Whether those are what a server has refused, which win over the controls' defaults. */
  readonly areValuesRefused?: boolean;
  /** A server's first message for each path. */
  readonly errors?: Readonly<Record<string, string>>;
  /** Inside a group of radios or checkboxes: what each native one takes from the group. */
  readonly choices?: {
    readonly attributes: Record<string, unknown>;
    readonly chosen: readonly string[] | undefined;
  };
  /** Inside a native select, which can hold only native options. */
  readonly isInSelect?: boolean;
}

export const ScopeContext = /* @__PURE__ */ React.createContext<Scope>({ names: UNGROUPED });
