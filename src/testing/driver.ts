/** A node of the accessibility tree that the browser has computed. */
export interface AccessibleNode {
  role: string;
  name?: string;
  description?: string;
  value?: string | number;
  checked?: boolean | 'mixed';
  disabled?: boolean;
  focused?: boolean;
  children?: AccessibleNode[];
}

/** What a page cannot do for itself. The tests that need a missing method are skipped. */
export interface Driver {
  /** Presses and releases a real key, such as `a`, `Space` or `Tab`, with the modifiers held. */
  press?(key: string, modifiers: string[]): Promise<unknown>;
  /** Types with real keys. */
  type?(text: string): Promise<unknown>;
  /** Clicks the real mouse at a point of the viewport. */
  click?(x: number, y: number): Promise<unknown>;
  /** Shows each step through an input method, and takes the last one with Enter. */
  compose?(steps: string[]): Promise<unknown>;
  /** The root of the page's tree, without the nodes that a screen reader passes over. */
  accessibilityTree?(): Promise<AccessibleNode>;
  /** Runs a full garbage collection. */
  collectGarbage?(): Promise<unknown>;
}

export type Power = keyof Driver;

export const powers: readonly Power[] = [
  'press',
  'type',
  'click',
  'compose',
  'accessibilityTree',
  'collectGarbage',
];

export const isPower = (name: string): name is Power => powers.some((power) => power === name);

/** A driver with only these powers, so that a scenario cannot use one that it did not ask for. */
export const limit = (driver: Driver, allowed: Power[]): Driver =>
  Object.fromEntries(allowed.map((power) => [power, driver[power]?.bind(driver)]));
