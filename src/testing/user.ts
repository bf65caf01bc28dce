import type { AccessibleNode, Driver, Power } from './driver.js';
import { nextFrame, settle } from './page.js';

/** Real input. Each method waits until the page has dealt with it. */
export interface User {
  /** Presses keys one after another, as in `press('End', 'Shift+Tab')`. */
  press(...keys: string[]): Promise<void>;
  type(text: string): Promise<void>;
  /** Clicks near the start of the element, where a checkbox has its box. */
  click(element: Element): Promise<void>;
}

/** Fails unless `action` sends the page a real event of this type. */
async function delivering(type: string, action: () => Promise<unknown>): Promise<void> {
  let isDelivered = false;
  const listener = (event: Event): boolean => (isDelivered ||= event.isTrusted);
  addEventListener(type, listener, true);
  try {
    await action();
  } finally {
    removeEventListener(type, listener, true);
  }
  if (!isDelivered)
    throw new Error(
      `No real ${type} reached the page. Run one test file at a time, with a driver that sends real input.`,
    );
  await settle();
}

const flatten = (node: AccessibleNode): AccessibleNode[] => [
  node,
  ...(node.children ?? []).flatMap(flatten),
];

/** All that the suite does through a driver. The methods are bound, so they can be destructured. */
export class DrivenUser implements User {
  readonly #driver: Driver;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  press = async (...keys: string[]): Promise<void> => {
    for (const chord of keys) {
      // A plus at the end is the key itself.
      const modifiers = chord.split(/\+(?!$)/);
      const key = modifiers.pop()!;
      await delivering('keydown', () => this.#use('press')(key, modifiers));
    }
  };

  type = (text: string): Promise<void> => delivering('keydown', () => this.#use('type')(text));

  click = async (element: Element): Promise<void> => {
    await settle();
    element.scrollIntoView({ block: 'nearest' });
    const { left, top, width, height } = element.getBoundingClientRect();
    const x = Math.round(left + Math.min(6, width / 2));
    const y = Math.round(top + height / 2);
    await delivering('pointerdown', () => this.#use('click')(x, y));
  };

  compose = (...steps: string[]): Promise<void> =>
    delivering('keydown', () => this.#use('compose')(steps));

  accessibleNodes = async (): Promise<AccessibleNode[]> => {
    await settle();
    return flatten(await this.#use('accessibilityTree')());
  };

  /** Whether the target of `ref` goes once the browser has had every chance to collect it. */
  isCollected = async (ref: WeakRef<object>): Promise<boolean> => {
    for (let attempt = 0; attempt < 10; attempt++) {
      await nextFrame();
      await settle();
      await this.#use('collectGarbage')();
      if (!ref.deref()) return true;
    }
    return false;
  };

  #use<Name extends Power>(power: Name): NonNullable<Driver[Name]> {
    const method = this.#driver[power];
    if (!method) throw new Error(`This test was not given the driver's ${power}().`);
    return method;
  }
}
