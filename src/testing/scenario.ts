import type { Power } from './driver.js';
import type { Trait } from './kind.js';
import type { Stage } from './stage.js';

/**
 * A trait of the kind, a power of the driver, or one of these:
 *
 * - `field`: it holds a value, unlike a `button`.
 * - `host`: the element with the attributes is the custom one, unlike in a `wrapper`.
 * - `single`: the native side is one element, which a label can name, unlike a `group`.
 * - `editable`: it has an `edit`, which may use both keys and mouse.
 */
export type Need = Trait | Power | 'field' | 'host' | 'single' | 'editable';

/** Yields what it observes, which has to be the same for the custom and the native control. */
export type Observe = (stage: Stage) => AsyncIterable<unknown>;

/** Tests what has no native counterpart, and throws if it is wrong. */
export type Check = (stage: Stage) => Promise<void>;

export type Scenario = {
  name: string;
  needs: readonly Need[];
  /** Whether it builds its own form, or the kind of form makes no difference to it. */
  isPlainOnly?: boolean;
} & ({ observe: Observe } | { check: Check });

/** A comparison that runs in a plain form and in `<x-form>`. */
export function scenario(name: string, needs: readonly Need[], observe: Observe): Scenario {
  return { name, needs, observe };
}

/** A comparison that runs only in a plain form. */
export function plainScenario(name: string, needs: readonly Need[], observe: Observe): Scenario {
  return { name, needs, observe, isPlainOnly: true };
}

/** A test of the custom control alone, in a plain form. */
export function plainCheck(name: string, needs: readonly Need[], check: Check): Scenario {
  return { name, needs, check, isPlainOnly: true };
}
