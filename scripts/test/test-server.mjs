import { once } from 'node:events';
import { mkdir, mkdtemp, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';

/** The entries of a multipart body, with each file's bytes in base64. */
async function readParts(body, contentType) {
  const data = await new Response(body, { headers: { 'content-type': contentType } }).formData();
  const describe = async (file) => ({
    name: file.name,
    type: file.type,
    base64: Buffer.from(await file.arrayBuffer()).toString('base64'),
  });
  return Promise.all(
    [...data].map(async ([name, entry]) => [
      name,
      entry instanceof File ? await describe(entry) : entry,
    ]),
  );
}

/**
 * Answers `/echo` with the request as JSON. `?status=&body=` dictates the answer instead,
 * `?drop` cuts the connection, and `?hang` answers nothing until the browser gives up.
 */
export async function echo(context, next) {
  if (context.path !== '/echo') return next();
  const { status = 200, body, drop, hang } = context.query;
  context.status = Number(status);
  if (drop !== undefined) return context.req.destroy();
  if (hang !== undefined) return once(context.res, 'close');

  const { method, url } = context;
  const sent = await buffer(context.req);
  context.type = 'json';
  context.body = body ?? {
    method,
    url,
    headers: context.headers,
    accept: context.get('accept'),
    body: sent.toString(),
    parts: context.is('multipart') ? await readParts(sent, context.get('content-type')) : undefined,
  };
}

/** Lets a browser keep each module for the run. A test file imports hundreds, mostly the same ones. */
export async function cacheModules(context, next) {
  await next();
  const canChange = process.argv.some((flag) => ['--watch', '--manual'].includes(flag));
  if (!canChange && context.status === 200 && /\.(m?js|jsx|ts)$/.test(context.url))
    context.set('cache-control', 'max-age=86400');
}

/** The runner's own mouse command cannot count clicks. */
export const doubleClick = {
  name: 'double-click',
  async executeCommand({ command, payload, session }) {
    if (command !== 'double-click') return;
    await session.browser.getPage(session.id).mouse.click(...payload, { count: 2 });
    return true;
  },
};

/** Puts the page in a time zone, or without one back in the machine's. */
export const timeZone = {
  name: 'time-zone',
  async executeCommand({ command, payload, session }) {
    if (command !== 'time-zone') return;
    await session.browser.getPage(session.id).emulateTimezone(payload);
    return true;
  },
};

let folder;

/** Writes `{ name, base64 }` as a file, and `{ name }` as a folder. Gives their paths. */
async function writeAll(files) {
  folder ??= await mkdtemp(join(tmpdir(), 'tagwright-files-'));
  const batch = await mkdtemp(join(folder, 'batch-'));
  return Promise.all(
    files.map(async ({ name, base64 }) => {
      const path = join(batch, name);
      await (base64 === undefined ? mkdir(path) : writeFile(path, base64, 'base64'));
      // A file that is written again has to look like the same one.
      await utimes(path, 1e9, 1e9);
      return path;
    }),
  );
}

const fileCommands = {
  /** Opens the browser's file chooser by a key or a click, and answers it. No files cancels it. */
  async 'choose-files'(page, { files, key, position }) {
    const paths = await writeAll(files);
    const opening = page.waitForFileChooser({ timeout: 10_000 });
    // The page has to be told to hand over its chooser before anything opens it.
    await page.evaluate(() => {});
    await (key ? page.keyboard.press(key) : page.mouse.click(...position));
    const chooser = await opening;
    await (paths.length ? chooser.accept(paths) : chooser.cancel());
  },

  /** Drags files in from outside the browser. `steps` are types of the protocol's drag event. */
  async 'drag-files'(page, { files, steps, position: [x, y] }) {
    const data = { items: [], files: await writeAll(files), dragOperationsMask: 1 };
    const devtools = await page.createCDPSession();
    for (const type of steps) await devtools.send('Input.dispatchDragEvent', { type, x, y, data });
    await devtools.detach();
  },
};

/** Gives a page real files from the disk, as a user does. */
export const realFiles = {
  name: 'real-files',
  async executeCommand({ command, payload, session }) {
    if (!Object.hasOwn(fileCommands, command)) return;
    await fileCommands[command](session.browser.getPage(session.id), payload);
    return true;
  },
  serverStop: () => folder && rm(folder, { recursive: true }),
};
