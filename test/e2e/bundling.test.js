import assert from 'node:assert/strict';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { runInNewContext } from 'node:vm';
import { entryPoints } from '../../scripts/entry-points.mjs';
import { bundlers } from './support/bundlers.js';
import { checkout, install, temporaryFolder } from './support/packed.js';

const entries = Object.keys(entryPoints);
const names = entries.flatMap((entry) => entry.match(/(?<=components\/).*/) ?? []).sort();

/** The tags that another brings along, because it is made of them. */
const parts = {
  accordion: ['details'],
  'checkbox-group': ['checkbox'],
  combobox: ['optgroup', 'option'],
  menu: ['menu-item'],
  'radio-group': ['radio'],
  select: ['optgroup', 'option'],
  steps: ['step'],
  tabs: ['tab', 'tab-panel'],
  tree: ['tree-item'],
};

/** The tags whose class another extends, which it does not register. */
const bases = { switch: ['checkbox'] };

/** The tags whose class is in a bundle. */
const classesIn = ({ modules }) =>
  names.filter((name) => modules.some((id) => id.endsWith(`components/${name}/${name}.js`)));

/** The tags that a bundle registers when it is run. */
function registeredBy({ code }) {
  const tags = [];
  const customElements = { get() {}, define: (tag) => tags.push(tag) };
  const document = { createTreeWalker() {} };
  runInNewContext(code, { EventTarget, HTMLElement: EventTarget, customElements, document });
  return tags.sort();
}

let folder;
before(() => {
  folder = install(temporaryFolder('bundling'));
  symlinkSync(join(checkout, 'node_modules/react'), join(folder, 'node_modules/react'));
});
after(() => rmSync(folder, { recursive: true, force: true }));

for (const [bundler, build] of Object.entries(bundlers)) {
  describe(`a production build by ${bundler}`, () => {
    const bundle = (source) => build(folder, source);

    // Rollup takes a second for each, and reads `sideEffects` as the others do.
    for (const name of bundler === 'rollup' ? ['select'] : names) {
      it(`of <x-${name}> registers it, and holds no tag that it does not use`, async () => {
        const built = await bundle(`import 'tagwright/components/${name}';`);
        const expected = [name, ...(parts[name] ?? [])].sort();
        assert.deepEqual(classesIn(built), [...expected, ...(bases[name] ?? [])].sort());
        assert.deepEqual(
          registeredBy(built),
          expected.map((each) => `x-${each}`),
        );
      });
    }

    it('keeps nothing of the entry points that are imported and not used', async () => {
      const unused = ['', '/signals', '/form', '/form-associated', '/elements'];
      const { modules } = await bundle(
        `${unused.map((path) => `import 'tagwright${path}';`).join('')} console.log(1);`,
      );
      assert.deepEqual(
        modules.filter((id) => id.includes('node_modules')),
        [],
      );
    });

    it('takes one class from tagwright/elements, without defineAll or a registration', async () => {
      const built = await bundle(
        `import { XInput } from 'tagwright/elements'; globalThis.kept = XInput;`,
      );
      assert.deepEqual([classesIn(built), registeredBy(built)], [['input'], []]);
      assert.equal(
        built.modules.some((id) => id.endsWith('define-all.js')),
        false,
      );
    });

    // Rollup alone does not know that a build is for production.
    if (bundler !== 'rollup')
      it('leaves out what only jsdom and happy-dom need', async () => {
        const { code } = await bundle(`import 'tagwright/components/badge';`);
        assert.deepEqual([/x-badge/.test(code), /happyDOM/.test(code)], [true, false]);
      });

    it('takes one React component, with its tag and no other', async () => {
      const built = await bundle(
        `import { Input } from 'tagwright/react/components'; globalThis.kept = Input;`,
      );
      assert.deepEqual(classesIn(built), ['input']);
    });

    it('registers every tag through defineAll', async () => {
      const built = await bundle(
        `import { defineAll } from 'tagwright/elements'; defineAll('acme');`,
      );
      assert.deepEqual(
        registeredBy(built),
        names.map((name) => `acme-${name}`),
      );
    });

    if (bundler === 'rollup') return;
    it('keeps the stylesheet', async () => {
      const { code } = await bundle(`import 'tagwright/tagwright.css';`);
      assert.match(code, /:not\(:defined\b/);
    });
  });
}
