import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort } from '../free-port.mjs';

const SCREEN = 2400;

const settings = {
  GDK_BACKEND: 'x11',
  // With no graphics card, plain painting is quicker.
  WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  // A page can only bring on a collection by allocating. This makes each one a full one.
  JSC_useGenerationalGC: '0',
  // On a busy machine, work left to another thread keeps dead objects alive: a queued compilation
  // holds what its function last saw, and an unfinished collection holds what it has marked.
  JSC_useConcurrentJIT: '0',
  JSC_useConcurrentGC: '0',
};

async function request(method, url, parameters) {
  const response = await fetch(url, { method, body: parameters && JSON.stringify(parameters) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit answered "${value.error}". ${value.message}`.trim());
  return value;
}

/** WebKitGTK cannot run headless. On a screen of its own, no other window takes its focus. */
async function startScreen(xvfb) {
  const screen = spawn(
    xvfb,
    ['-displayfd', '1', '-noreset', '-screen', '0', `${SCREEN}x${SCREEN}x24`],
    {
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    },
  );
  for await (const number of createInterface(screen.stdout))
    return { screen, display: `:${number}` };
  throw new Error(`${xvfb} ended before it had opened a display.`);
}

const isRunning = (child) => child.exitCode === null && child.signalCode === null;

async function untilListening(driver, origin) {
  while (isRunning(driver)) {
    if (await request('GET', `${origin}/status`).catch(() => false)) return;
    await sleep(50);
  }
  throw new Error(`${driver.spawnfile} ended before it took a connection.`);
}

/** Starts WebKit's MiniBrowser. `send` gives it a WebDriver command, and `close` ends it. */
export async function startSession({ driverPath, xvfbPath, env }) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const { screen, display } = await startScreen(xvfbPath);
  const driver = spawn(driverPath, [`--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: { ...env, ...settings, DISPLAY: display },
  });
  function kill() {
    // The driver leads a group, which holds the browser's processes, even one that has hung.
    if (isRunning(driver)) process.kill(-driver.pid, 'SIGKILL');
    screen.kill();
  }
  process.once('exit', kill);

  await untilListening(driver, origin);
  const { sessionId } = await request('POST', `${origin}/session`, { capabilities: {} });
  const url = `${origin}/session/${sessionId}`;
  // With no window manager, focus follows the real pointer, which rests in the middle of the screen.
  // It has to be over the window, and over the toolbar so that the page never sees it.
  await request('POST', `${url}/window/rect`, { x: SCREEN / 2 - 2, y: SCREEN / 2 - 2 });
  return {
    send: (method, path, parameters) => request(method, `${url}/${path}`, parameters),
    async close() {
      process.off('exit', kill);
      await request('DELETE', url).finally(kill);
    },
  };
}
