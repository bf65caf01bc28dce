import { expectContrast, expectLikeNative } from './compare.js';
import type { ControlKind } from './kind.js';
import { inert } from './page.js';
import type { Observe, Scenario } from './scenario.js';
import { Stage, type StageOptions } from './stage.js';

type Setting = Omit<StageOptions, 'side'>;

let current: Stage | undefined;

async function onStage<Result>(
  kind: ControlKind,
  options: StageOptions,
  action: (stage: Stage) => Promise<Result>,
): Promise<Result> {
  // A test that the runner gave up on never cleared its own away.
  current?.remove();
  const stage = (current = new Stage(kind, options));
  try {
    return await action(stage);
  } finally {
    stage.remove();
  }
}

async function collect(observe: Observe, stage: Stage): Promise<unknown[]> {
  const observations = [];
  for await (const observation of observe(stage)) observations.push(observation);
  return observations;
}

function expectDefined(kind: ControlKind, { formTag, buttonTag }: Setting): void {
  const elements = inert(kind.custom('', false)).content.querySelectorAll('*');
  const tags = [...elements].map(({ localName }) => localName);
  for (const tag of [...tags, formTag, buttonTag])
    if (tag?.includes('-') && !customElements.get(tag))
      throw new Error(`<${tag}> is not defined. Import the module that defines it.`);
}

/** Makes the test of one scenario on one kind. The native side runs once, for all its forms. */
export function testOf(kind: ControlKind, scenario: Scenario): (setting: Setting) => Promise<void> {
  let native: unknown[] | undefined;
  return async (setting) => {
    expectDefined(kind, setting);
    const custom: StageOptions = { ...setting, side: 'custom' };
    if ('check' in scenario) return onStage(kind, custom, scenario.check);

    const observe = (stage: Stage): Promise<unknown[]> => collect(scenario.observe, stage);
    native ??= await onStage(kind, { side: 'native', driver: setting.driver }, observe);
    expectContrast(native);
    expectLikeNative(await onStage(kind, custom, observe), native);
  };
}
