import type { AccessibleNode, Driver } from './driver.js';

/** The part of `@web/test-runner-commands` that the driver uses. */
interface Commands {
  sendKeys(
    keys: { press: string } | { type: string } | { down: string } | { up: string },
  ): Promise<void>;
  sendMouse(action: { type: 'click'; position: [number, number] }): Promise<void>;
  executeServerCommand(command: string, payload?: unknown): Promise<unknown>;
}

async function hasPlugin(commands: Commands): Promise<boolean> {
  try {
    return (await commands.executeServerCommand('tagwright:is-supported')) === true;
  } catch (error) {
    if (String(error).includes('Unknown command')) return false;
    throw error;
  }
}

/**
 * Makes a driver from the module `@web/test-runner-commands`. It has keys and mouse, and in
 * Chromium the other powers too if `webTestRunnerPlugin()` is in the runner's configuration.
 */
export async function webTestRunnerDriver(commands: Commands): Promise<Driver> {
  const { sendKeys, sendMouse, executeServerCommand } = commands ?? {};
  if (
    ![sendKeys, sendMouse, executeServerCommand].every((command) => typeof command === 'function')
  )
    throw new TypeError(
      "webTestRunnerDriver() takes the whole module: import * as commands from '@web/test-runner-commands'.",
    );

  const input: Driver = {
    async press(key, modifiers) {
      try {
        for (const down of modifiers) await sendKeys({ down });
        // In Firefox, Puppeteer knows the space bar only by its character.
        await sendKeys({ press: key === 'Space' ? ' ' : key });
      } finally {
        for (const up of modifiers) await sendKeys({ up });
      }
    },
    type: (text) => sendKeys({ type: text }),
    click: (x, y) => sendMouse({ type: 'click', position: [x, y] }),
  };
  if (!(await hasPlugin(commands))) return input;

  return {
    ...input,
    compose: (steps) => executeServerCommand('tagwright:compose', steps),
    accessibilityTree: () =>
      executeServerCommand('tagwright:accessibility-tree') as Promise<AccessibleNode>,
    collectGarbage: () => executeServerCommand('tagwright:collect-garbage'),
  };
}
