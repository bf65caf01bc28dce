import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { installedVersion } from '../../dist/lib/src/peers/installed-version.js';
import { checkVersion, peerVersions } from '../../dist/lib/src/peers/versions.js';

const read = (path) => readFileSync(path, 'utf8');
const { peerDependencies, peerDependenciesMeta } = JSON.parse(read('package.json'));

describe('each optional package', () => {
  it('has a range in the table, and none in package.json for npm to enforce', () => {
    const names = Object.keys(peerVersions);
    assert.deepEqual(peerDependencies, Object.fromEntries(names.map((name) => [name, '*'])));
    assert.ok(names.every((name) => peerDependenciesMeta[name].optional));
  });

  for (const [name, [oldest, newest]] of Object.entries(peerVersions)) {
    it(`${name} is tested at the newest series that is accepted, and is documented`, () => {
      const { version } = JSON.parse(read(`node_modules/${name}/package.json`));
      assert.equal(installedVersion(name), version);
      assert.ok(version.startsWith(`${newest}.`), `${version} is installed`);
      const row = new RegExp(`^\\| \`${name}\` +\\| ${oldest} to ${newest}\\.x `, 'm');
      assert.match(read('docs/loading.md'), row);
    });
  }
});

describe('a version', () => {
  it('that is too old is refused, with the versions that work', () => {
    assert.throws(() => checkVersion('redis', '4.7.1'), {
      message:
        'Tagwright works with redis 5.0.0 to 6.x, but found redis 4.7.1. Run: npm install redis@6',
    });
    assert.throws(() => checkVersion('assemblyscript', '0.9.4'), /found assemblyscript 0\.9\.4/);
  });

  it('within the range passes in silence, as does one that is unknown', (test) => {
    const { mock } = test.mock.method(console, 'warn');
    for (const version of ['8.4.0', '8.10.0', '8.100.2-beta.1', undefined])
      checkVersion('ws', version);
    checkVersion('react', '19.0.0-rc.1');
    assert.equal(mock.callCount(), 0);
  });

  it('that is newer than was tested is tried, with one warning', (test) => {
    const { mock } = test.mock.method(console, 'warn', () => {});
    for (const version of ['40.0.0', '40.0.0']) checkVersion('hono', version);
    assert.deepEqual(
      mock.calls.map((call) => call.arguments),
      [
        [
          'Tagwright works with hono 4.0.0 to 4.x, but found hono 40.0.0. That version is untested.',
        ],
      ],
    );
  });
});
