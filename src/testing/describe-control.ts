import { isPower, limit, powers, type Driver, type Power } from './driver.js';
import { checkKind, isObject, type ControlKind } from './kind.js';
import { testOf } from './run.js';
import type { Need, Scenario } from './scenario.js';
import { scenarios } from './scenarios/index.js';

type Declare = (name: string, run: () => Promise<void>) => unknown;

export interface SuiteOptions {
  /** Supplies real input. Without one, only the tests that a script can do are run. */
  driver?: Driver;
  /** Your name for `<x-form>`. The tests run inside it, as well as in a plain `<form>`. */
  formTag?: string;
  /** Your name for `<x-button>`, which then submits and resets in place of `<button>`. */
  buttonTag?: string;
  /** Puts markup in the page, as by hydrating what a server makes of it. By default, `innerHTML`. */
  mount?: (markup: string, container: HTMLElement) => void;
  /** By default, the global one. */
  describe?: (name: string, declare: () => void) => unknown;
  /** By default, the global one. */
  it?: Declare & { skip: Declare };
}

const optionNames = ['driver', 'formTag', 'buttonTag', 'mount', 'describe', 'it'];

/** A scenario of many real key presses outlasts the two seconds that Mocha allows by default. */
const timeLimit = 20_000;

function allowTime(context: { timeout?: (limit?: number) => number } | undefined): void {
  if (typeof context?.timeout !== 'function') return;
  const present = context.timeout();
  if (present > 0 && present < timeLimit) context.timeout(timeLimit);
}

function meets(kind: ControlKind, need: Need): boolean {
  const traits: readonly Need[] = kind.traits ?? [];
  if (need === 'field') return !traits.includes('button');
  if (need === 'host') return !traits.includes('wrapper');
  if (need === 'single') return !traits.includes('group');
  if (need === 'editable') return kind.edit !== undefined;
  return isPower(need) || traits.includes(need);
}

function powersFor({ needs }: Scenario): Power[] {
  const editing: Power[] = needs.includes('editable') ? ['press', 'type', 'click'] : [];
  return [...new Set([...editing, ...needs.filter(isPower)])];
}

function reasonToSkip(kind: ControlKind, scenario: Scenario, driver: Driver): string | undefined {
  for (const [start, reason] of Object.entries(kind.differences ?? {}))
    if (scenario.name.startsWith(start)) return `differs on purpose: ${reason}`;
  const missing = powersFor(scenario).filter((power) => !driver[power]);
  if (missing.length) return `needs a driver with ${missing.join('(), ')}()`;
}

function checkOptions(options: SuiteOptions): void {
  const unknown = Object.keys(options).find((name) => !optionNames.includes(name));
  if (unknown) throw new TypeError(`The option "${unknown}" is none of ${optionNames.join(', ')}.`);
  const { driver, mount } = options;
  if (mount !== undefined && typeof mount !== 'function')
    throw new TypeError('The option "mount" must be a function.');
  if (driver === undefined) return;
  if (driver instanceof Promise) throw new TypeError('The driver is a promise. Await it first.');
  if (!isObject(driver) || !powers.some((power) => power in driver))
    throw new TypeError(`The driver must be an object with any of ${powers.join(', ')}.`);
}

/** Declares a test for each of the scenarios that applies to the kind. */
export function describeScenarios(kind: ControlKind, all: Scenario[], options: SuiteOptions): void {
  const globals = globalThis as SuiteOptions;
  const { describe = globals.describe, it = globals.it, driver = {}, buttonTag, mount } = options;
  if (typeof describe !== 'function' || typeof it !== 'function' || !it.skip)
    throw new TypeError('describeControl() needs describe, it and it.skip, as globals or options.');

  const applicable = all.filter(({ needs }) => needs.every((need) => meets(kind, need)));
  for (const start of Object.keys(kind.differences ?? {}))
    if (!applicable.some(({ name }) => name.startsWith(start)))
      throw new TypeError(
        `${kind.name}: the difference "${start}" starts none of its tests' names.`,
      );

  describe(kind.name, () => {
    for (const scenario of applicable) {
      const test = testOf(kind, scenario);
      const reason = reasonToSkip(kind, scenario, driver);
      const formTags = new Set([
        'form',
        scenario.isPlainOnly ? 'form' : (options.formTag ?? 'form'),
      ]);
      for (const formTag of formTags) {
        const name = formTag === 'form' ? scenario.name : `${scenario.name}, in <${formTag}>`;
        const run = function (this: Parameters<typeof allowTime>[0]): Promise<void> {
          allowTime(this);
          return test({ driver: limit(driver, powersFor(scenario)), formTag, buttonTag, mount });
        };
        // A deliberate difference or a missing power shows in the report, and never as a pass.
        if (reason) it.skip(`${name} (${reason})`, run);
        else it(name, run);
      }
    }
  });
}

/** Declares the tests that a custom form control behaves as its native counterpart does. */
export function describeControl<Control extends HTMLElement = HTMLInputElement>(
  kind: ControlKind<Control>,
  options?: SuiteOptions,
): void;
export function describeControl(kind: ControlKind, options: SuiteOptions = {}): void {
  checkKind(kind);
  checkOptions(options);
  describeScenarios(kind, scenarios, options);
}
