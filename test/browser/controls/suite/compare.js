import { expect } from '@open-wc/testing';
import { Stage } from './stage.js';

/**
 * @typedef {object} Kind A custom control and its native counterpart.
 * @property {string} name
 * @property {string[]} traits What it can do. Scenarios ask for these.
 * @property {Record<string, string>} [differences] Why it differs on purpose, by the start of a test's name.
 * @property {(attributes: string, isPreset: boolean) => string} native
 * @property {(attributes: string, isPreset: boolean) => string} ours
 * @property {(control: Element) => unknown} [read] Its value.
 * @property {(control: Element) => void} [write] Gives it a value by script.
 * @property {(control: Element) => Element | undefined} [focusTarget] Where an edit starts, if not on the control.
 * @property {(stage: Stage) => Promise<void>} [edit] Changes it as a user does, once it has focus.
 *
 * @typedef {object} Scenario
 * @property {string} name
 * @property {string} needs The traits that a kind must have, separated by spaces.
 * @property {boolean} [isPlainOnly] Whether it makes no sense inside `<x-form>`.
 * @property {(stage: Stage) => AsyncIterable<unknown>} run Yields what it observes.
 */

export const differsIn = ({ differences = {} }, name) =>
  Object.keys(differences).some((start) => name.startsWith(start));

async function observe(scenario, kind, side, formTag) {
  const stage = new Stage(kind, side, formTag);
  const observations = [];
  try {
    for await (const observation of scenario.run(stage)) observations.push(observation);
  } finally {
    stage.remove();
  }
  return observations;
}

/** Two controls that both ignored a scenario would agree, so it has to show a contrast. */
async function observeNative(scenario, kind) {
  const observations = await observe(scenario, kind, 'native', 'form');
  const distinct = new Set(observations.map((observation) => JSON.stringify(observation)));
  expect(distinct.size, `distinct native observations among ${[...distinct]}`).to.be.above(1);
  return observations;
}

function expectSame(ours, native) {
  const differences = native.flatMap((expected, index) => {
    const [left, right] = [expected, ours[index]].map((value) => JSON.stringify(value));
    return left === right ? [] : `\n#${index} native ${left}\n#${index} ours   ${right}`;
  });
  if (differences.length) throw new Error(`Differs from native:${differences.join('')}`);
  expect(ours).to.deep.equal(native);
}

/**
 * Declares a test for each scenario on each kind that has the traits it needs.
 * @param {Kind[]} kinds
 * @param {Scenario[]} scenarios
 */
export function compareWithNative(kinds, scenarios, formTags = ['form', 'x-form']) {
  for (const scenario of scenarios) {
    for (const kind of kinds) {
      if (!scenario.needs.split(' ').every((trait) => kind.traits.includes(trait))) continue;
      if (differsIn(kind, scenario.name)) continue;
      let native;
      for (const formTag of scenario.isPlainOnly ? ['form'] : formTags) {
        it(`${scenario.name}: ${kind.name} in <${formTag}>`, async () => {
          native ??= await observeNative(scenario, kind);
          expectSame(await observe(scenario, kind, 'ours', formTag), native);
        });
      }
    }
  }
}
