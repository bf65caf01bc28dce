import { chromeLauncher } from '@web/test-runner';
import { createPage } from './page.mjs';

/** Puppeteer's profile turns off updates and telemetry. These keep the rest off the network. */
const offline = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
};

/** Runs test files in Firefox, one at a time, through Puppeteer. */
export function firefoxLauncher(options) {
  const launchOptions = {
    ...options,
    browser: 'firefox',
    headless: true,
    // Lets the runner into Firefox's own window, which has the accessibility tree.
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: offline,
    // Nothing listens for the requests, and reporting them takes longer than making them.
    networkEnabled: false,
  };
  const launcher = chromeLauncher({ concurrency: 1, launchOptions, createPage });
  return Object.assign(launcher, { name: 'Firefox' });
}
