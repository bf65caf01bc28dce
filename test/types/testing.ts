import type { TestRunnerConfig } from '@web/test-runner';
import * as commands from '@web/test-runner-commands';
import * as nodeTest from 'node:test';
import {
  describeControl,
  webTestRunnerDriver,
  webTestRunnerPlugin,
  type ControlKind,
} from 'tagwright/testing';

const kind: ControlKind = {
  name: 'toggle',
  traits: ['checkbox', 'same-role'],
  custom: (attributes) => `<my-toggle ${attributes}></my-toggle>`,
  native: (attributes) => `<input type="checkbox" ${attributes}>`,
  read: (control) => control.checked,
  write: (control) => (control.checked = true),
  edit: (_, user) => user.press('Space'),
};

describeControl(kind, { driver: await webTestRunnerDriver(commands) });
describeControl(kind, { describe: nodeTest.describe, it: nodeTest.it });

describeControl<HTMLSelectElement>({
  name: 'picker',
  custom: kind.custom,
  native: kind.native,
  write: (control) => (control.selectedIndex = 1),
});

export const config: TestRunnerConfig = { plugins: [webTestRunnerPlugin()] };

// @ts-expect-error A misspelt trait.
describeControl({ ...kind, traits: ['chekbox'] });

// @ts-expect-error The driver has to be awaited.
describeControl(kind, { driver: webTestRunnerDriver(commands) });
