import * as commands from '@web/test-runner-commands';
import { webTestRunnerDriver } from 'tagwright/testing';
import { DrivenUser } from '../../../../src/testing/user.ts';

export { attempt, errorOf, flagsOf, idOf, settle } from '../../../../src/testing/page.ts';

export const driver = await webTestRunnerDriver(commands);

export const { click, compose, press, type } = new DrivenUser(driver);

/** The nodes of the browser's computed accessibility tree. `options` are Puppeteer's. */
export function accessibleNodes(options = {}) {
  const accessibilityTree = () => commands.executeServerCommand('accessibility-tree', options);
  return new DrivenUser({ accessibilityTree }).accessibleNodes();
}
