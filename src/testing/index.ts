export { describeControl, type SuiteOptions } from './describe-control.js';
export type { AccessibleNode, Driver } from './driver.js';
export { choose, errorOf, fill, getField, press, submit } from './forms/index.js';
export type { ControlKind, Trait } from './kind.js';
export type { User } from './user.js';
export { webTestRunnerDriver } from './web-test-runner-driver.js';
export { webTestRunnerPlugin } from './web-test-runner-plugin.js';
