import { keepFocus } from '../test/keep-focus.mjs';
import * as privileged from './privileged.mjs';

/** Gives a function that runs another in Firefox's own window, with JSON going in and out. */
async function connectToWindow({ connection }) {
  const tree = await connection.send('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const [{ context }] = tree.result.contexts;
  return async (action, argument) => {
    const { result } = await connection.send('script.evaluate', {
      expression: `JSON.stringify((${action})(${JSON.stringify(argument)}) ?? null)`,
      target: { context },
      awaitPromise: false,
    });
    if (result.type === 'exception') throw new Error(result.exceptionDetails.text);
    return JSON.parse(result.result.value);
  };
}

/** Opens a page, and supplies what Puppeteer can do only in Chromium. */
export async function createPage({ browser, context }) {
  const inWindow = await connectToWindow(browser);
  await inWindow(privileged.startAccessibility);
  const page = await context.newPage();
  keepFocus(page, () => inWindow(privileged.focusPage));

  // The page's process and the window's tell each other of changes once a frame.
  const catchUp = () =>
    page.evaluate(
      'new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))',
    );

  page.accessibility.snapshot = async (options = {}) => {
    await catchUp();
    return inWindow(privileged.accessibilityTree, options);
  };
  page.compose = async (steps) => {
    // Unlike other input, the input method goes through the window, to whatever has its focus.
    await inWindow(privileged.focusPage);
    await catchUp();
    const enter = await page.evaluateHandle(() => ({
      released: new Promise((resolve) => {
        addEventListener('keyup', () => resolve(), { capture: true, once: true });
      }),
    }));
    await inWindow(privileged.compose, steps);
    await enter.evaluate(({ released }) => released);
    await enter.dispose();
  };
  page.emulateMediaFeatures = async (features) => {
    for (const { name, value } of features) {
      if (name !== 'prefers-reduced-motion') throw new Error(`Firefox cannot emulate ${name}.`);
      await inWindow(privileged.setReducedMotion, value === 'reduce');
      await page.waitForFunction(`matchMedia('(${name}: ${value})').matches`);
    }
  };
  return page;
}
