import * as commands from '@web/test-runner-commands';
import { webTestRunnerDriver } from 'tagwright/testing';
import { DrivenUser } from '../../../../src/testing/user.ts';
import { needsChromium } from '../../support/browser.js';

export { attempt, errorOf, flagsOf, idOf, settle } from '../../../../src/testing/page.ts';

export const driver = await webTestRunnerDriver(commands);

const user = new DrivenUser(driver);

export const { click, press, type } = user;

export function compose(...steps) {
  needsChromium('an input method');
  return user.compose(...steps);
}

/** The nodes of the browser's computed accessibility tree. `options` are Puppeteer's. */
export function accessibleNodes(options = {}) {
  needsChromium('the accessibility tree');
  const accessibilityTree = () => commands.executeServerCommand('accessibility-tree', options);
  return new DrivenUser({ accessibilityTree }).accessibleNodes();
}
