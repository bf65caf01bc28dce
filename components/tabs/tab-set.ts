import type { ReadonlySignal } from '../../src/index.js';
import { Family } from '../shared/family.js';
import type { XTabPanel } from '../tab-panel/tab-panel.js';
import type { XTab } from '../tab/tab.js';

/** What `<x-tabs>` shows its tabs and panels, which is no part of its own API. */
export interface TabSet {
  readonly current: ReadonlySignal<XTab | undefined>;
  readonly tabStop: ReadonlySignal<XTab | undefined>;
  readonly isVertical: ReadonlySignal<boolean>;
  readonly panelOf: ReadonlySignal<Map<XTab, XTabPanel | undefined>>;
  choose(tab: XTab): void;
}

export const tabFamily = new Family<TabSet, XTab>();
export const panelFamily = new Family<TabSet, XTabPanel>();

/** Pairs by `value`. The tabs that are left take the panels without one, in order. */
export function pair(tabs: XTab[], panels: XTabPanel[]): Map<XTab, XTabPanel | undefined> {
  const unnamed = panels.filter(({ value }) => !value);
  return new Map(
    tabs.map((tab) => [
      tab,
      panels.find(({ value }) => value && value === tab.value) ?? unnamed.shift(),
    ]),
  );
}
