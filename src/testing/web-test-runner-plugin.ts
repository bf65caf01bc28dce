interface DevTools {
  send(method: string, parameters?: object): Promise<unknown>;
  detach(): Promise<void>;
}

/** The part of a Puppeteer page that the plugin uses. */
interface Page {
  accessibility: { snapshot(): Promise<unknown> };
  createCDPSession(): Promise<DevTools>;
}

interface Request {
  command: string;
  payload?: unknown;
  session: { id: string; browser: { type: string; getPage?(id: string): unknown } };
}

interface Plugin {
  name: string;
  executeCommand(request: Request): Promise<unknown> | undefined;
}

/** Resolves to true, as the runner takes a command with no result for an unknown one. */
async function withDevTools(page: Page, action?: (tools: DevTools) => unknown): Promise<true> {
  const tools = await page.createCDPSession();
  try {
    await action?.(tools);
    return true;
  } finally {
    await tools.detach();
  }
}

async function compose(tools: DevTools, steps: string[]): Promise<void> {
  for (const text of steps) {
    const caret = { selectionStart: text.length, selectionEnd: text.length };
    await tools.send('Input.imeSetComposition', { text, ...caret });
  }
  const enter = { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 };
  await tools.send('Input.dispatchKeyEvent', enter);
  await tools.send('Input.insertText', { text: steps.at(-1) });
}

const commands = new Map<string, (page: Page, payload: unknown) => Promise<unknown>>([
  // Puppeteer drives Firefox too, but without this protocol.
  ['tagwright:is-supported', (page) => withDevTools(page).catch(() => false)],
  ['tagwright:accessibility-tree', (page) => page.accessibility.snapshot()],
  [
    'tagwright:compose',
    (page, steps) => withDevTools(page, (tools) => compose(tools, steps as string[])),
  ],
  [
    'tagwright:collect-garbage',
    (page) => withDevTools(page, (tools) => tools.send('HeapProfiler.collectGarbage')),
  ],
]);

/**
 * A plugin for Web Test Runner's configuration. With the runner's own Chrome launcher, it gives
 * `webTestRunnerDriver()` the accessibility tree, an input method and garbage collection.
 */
export function webTestRunnerPlugin(): Plugin {
  return {
    name: 'tagwright-testing',
    executeCommand({ command, payload, session: { id, browser } }) {
      if (browser.type !== 'puppeteer') return;
      return commands.get(command)?.(browser.getPage?.(id) as Page, payload);
    },
  };
}
