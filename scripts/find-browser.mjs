import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((dir) => join(dir, name));

const usualPlaces = [
  ...commands.flatMap(onPath),
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const args = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

// In the POSIX locale of a bare machine, a native select's type-ahead heeds case.
const env = { ...process.env, LC_ALL: 'en_US.UTF-8' };

/** The path that an environment variable gives, if it is set. */
function pathFrom(variable) {
  const path = process.env[variable];
  if (path && !existsSync(path)) {
    throw new Error(`${variable} is set to ${path}, which does not exist.`);
  }
  return path;
}

const findCommand = (...names) => names.flatMap(onPath).find(existsSync);

const found = (executablePath, headless) => ({ executablePath, args, env, headless });

const isPackaged = process.platform === 'linux' && process.arch === 'x64';
const packagedShell = async () => (await import('@sparticuz/chromium')).default.executablePath();

/** Finds a Chromium: `CHROME_PATH`, then the usual places, then the one that npm installed. */
export async function findBrowser() {
  const installed = pathFrom('CHROME_PATH') || usualPlaces.find(existsSync);
  if (installed) return found(installed, true);
  if (isPackaged) return found(await packagedShell(), 'shell');
  throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.');
}

/** Prefers Chromium's headless shell, which has no toolbar to build for each page that it opens. */
export async function findHeadlessShell() {
  if (process.env.CHROME_PATH) return findBrowser();
  const shell = findCommand('chromium-headless-shell') ?? (isPackaged && (await packagedShell()));
  return shell ? found(shell, 'shell') : findBrowser();
}

/** The Firefox at `FIREFOX_PATH` or on the `PATH`, if there is one. */
function findFirefox() {
  const executablePath =
    pathFrom('FIREFOX_PATH') ||
    findCommand('firefox', 'firefox-esr', 'firefox.exe') ||
    ['/Applications/Firefox.app/Contents/MacOS/firefox'].find(existsSync);
  if (executablePath) return { executablePath, env };
}

/** WebKitGTK's driver and an X server for it, if both are on the `PATH`. */
function findWebKit() {
  const driverPath = findCommand('WebKitWebDriver');
  const xvfbPath = findCommand('Xvfb');
  if (driverPath && xvfbPath) return { driverPath, xvfbPath, env };
}

/** The browsers that npm cannot supply, by their value of `BROWSER`. */
export const otherBrowsers = {
  firefox: { title: 'Firefox', find: findFirefox, remedy: 'Install Firefox, or set FIREFOX_PATH.' },
  webkit: {
    title: 'WebKit',
    find: findWebKit,
    remedy: 'It needs Linux with WebKitWebDriver and Xvfb: on Debian, webkit2gtk-driver and xvfb.',
  },
};
