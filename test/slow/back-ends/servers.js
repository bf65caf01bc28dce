// Starts each back end on a port and a folder of its own, and reads back the order that it holds.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../../scripts/free-port.mjs';
import { whenMissing } from '../../e2e/support/programs.js';

const checkout = fileURLToPath(new URL('../../../', import.meta.url));
const fixtures = join(checkout, 'test/slow/back-ends');

/** The first order of every back end, as it starts. */
export const seeded = {
  customer: 'Ada Lovelace',
  reference: 'A-100',
  items: [
    { id: 1, product: 1, quantity: 2 },
    { id: 2, product: 2, quantity: 1 },
    { id: 3, product: 3, quantity: 4 },
  ],
};

const succeeds = (program, ...args) => spawnSync(program, args).status === 0;

/** Debian's packages are for its own Python, which may not be the first on the path. */
const pythonWith = (modules) =>
  ['python3', '/usr/bin/python3'].find((python) => succeeds(python, '-c', `import ${modules}`));

/** Runs a server until `stop()`. The command is a function of its port and its folder. */
async function start(commandFor) {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), 'tagwright-back-end-'))];
  const origin = `http://127.0.0.1:${port}`;
  const env = { ...process.env, PORT: port, DATA_DIR: folder, DATABASE: join(folder, 'db') };
  const [program, ...args] = commandFor(port, folder);
  const server = spawn(program, args, { cwd: checkout, env });
  const exited = once(server, 'exit');
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));

  async function stop() {
    server.kill('SIGKILL');
    await exited;
    rmSync(folder, { recursive: true });
  }

  for (const deadline = Date.now() + 60_000; ; await setTimeout(50)) {
    const response = await fetch(origin).catch(() => undefined);
    if (response?.ok) return { origin, folder, stop };
    if (response || server.exitCode !== null || Date.now() > deadline) {
      await stop();
      throw new Error(`${program} ${args.join(' ')} did not serve its page:\n${log}`);
    }
  }
}

/** An example. Its tables are `order` and `item`, between a prefix and a suffix. */
async function startExample(command, prefix = '', suffix = '') {
  const server = await start(() => command);
  const [database, backup] = ['db', 'seeded'].map((name) => join(server.folder, name));
  const run = (sql) =>
    execFileSync('sqlite3', ['-json', '-cmd', '.timeout 5000', database, sql], {
      encoding: 'utf8',
    });
  const select = (columns, table, rest) =>
    JSON.parse(run(`select ${columns} from "${prefix}${table}${suffix}" where ${rest}`) || '[]');
  run(`.backup "${backup}"`);
  return {
    ...server,
    reset: () => run(`.restore "${backup}"`),
    order: () => ({
      ...select('customer, reference', 'order', 'id = 1')[0],
      items: select('id, product_id product, quantity', 'item', 'order_id = 1 order by position'),
    }),
    options: () => select('delivery, gift_wrap', 'order', 'id = 1')[0],
  };
}

/** A fixture, which keeps the order in a file. */
async function startFixture(commandFor) {
  let file;
  const reset = () => writeFileSync(file, JSON.stringify({ id: 1, ...seeded }));
  const server = await start((port, folder) => {
    file = join(folder, 'order.json');
    reset();
    return commandFor(port, folder);
  });
  function order() {
    const { customer, reference, items } = JSON.parse(readFileSync(file, 'utf8'));
    return { customer, reference, items: items.map((item) => ({ ...item, id: item.id ?? null })) };
  }
  return { ...server, reset, order };
}

const hasSqlite = succeeds('sqlite3', '--version');
const djangoPython = pythonWith('django, rest_framework');
const fastapiPython = pythonWith('fastapi, uvicorn');
const railsGems = ['railties', 'activerecord', 'sqlite3', 'puma'].map((name) => `gem '${name}'`);

export const django = {
  needs: djangoPython && hasSqlite ? {} : whenMissing('Django, its REST framework or sqlite3'),
  start: () => startExample([djangoPython, 'examples/django/start.py'], 'shop_'),
};

export const rails = {
  needs:
    succeeds('ruby', '-e', railsGems.join(';')) && hasSqlite
      ? {}
      : whenMissing('Rails, Puma or sqlite3'),
  start: () => startExample(['ruby', 'examples/rails/start.rb'], '', 's'),
};

export const fastapi = {
  needs: fastapiPython ? {} : whenMissing('FastAPI or Uvicorn'),
  start: () => startFixture(() => [fastapiPython, join(fixtures, 'fastapi/server.py')]),
};

export const laravel = {
  needs: succeeds('php', '-r', `require 'Illuminate/autoload.php';`)
    ? {}
    : whenMissing("Debian's php-laravel-framework"),
  start: () =>
    startFixture((port) => [
      'php',
      '-S',
      `127.0.0.1:${port}`,
      join(fixtures, 'laravel/server.php'),
    ]),
};

/** Debian has no .NET, so this one runs only where DOTNET_ROOT names an SDK. */
export const aspnet = {
  needs: process.env.DOTNET_ROOT ? {} : { skip: 'left out, since DOTNET_ROOT is not set' },
  start: () =>
    startFixture((port, folder) => {
      const dotnet = join(process.env.DOTNET_ROOT, 'dotnet');
      const [project, output] = ['project', 'output'].map((name) => join(folder, name));
      cpSync(join(fixtures, 'aspnet'), project, { recursive: true });
      // The project has no packages, so an empty source keeps NuGet off the network.
      execFileSync(
        dotnet,
        ['build', project, '--output', output, '--source', folder, '--disable-build-servers'],
        { env: { ...process.env, DOTNET_CLI_TELEMETRY_OPTOUT: '1' }, encoding: 'utf8' },
      );
      const settings = [`--urls=http://127.0.0.1:${port}`, `--webroot=${join(checkout, 'dist')}`];
      return [dotnet, join(output, 'Orders.dll'), ...settings];
    }),
};
