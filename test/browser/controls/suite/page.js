import * as commands from '@web/test-runner-commands';
import { webTestRunnerDriver } from 'tagwright/testing';
import { DrivenUser } from '../../../../src/testing/user.ts';
import { isFirefox, isWebKit, needs } from '../../support/browser.js';
import { collectGarbage } from '../../support/garbage.js';

export { attempt, errorOf, flagsOf, idOf, settle } from '../../../../src/testing/page.ts';

const snapshot = (options = {}) => commands.executeServerCommand('accessibility-tree', options);

/** The published driver has only keys and mouse outside Chromium. Our launchers give more. */
export const driver = {
  ...(await webTestRunnerDriver(commands)),
  ...(isWebKit && { collectGarbage }),
  ...(isFirefox && {
    accessibilityTree: snapshot,
    compose: (steps) => commands.executeServerCommand('compose', steps),
  }),
};

const user = new DrivenUser(driver);

export const { click, press, type } = user;

export function compose(...steps) {
  needs('an input method');
  return user.compose(...steps);
}

/** The nodes of the browser's computed accessibility tree. `options` are Puppeteer's. */
export function accessibleNodes(options) {
  needs('the accessibility tree');
  return new DrivenUser({ accessibilityTree: () => snapshot(options) }).accessibleNodes();
}
