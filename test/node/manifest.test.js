import Ajv from 'ajv';
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, it } from 'node:test';
import * as classes from 'tagwright/elements';

const require = createRequire(import.meta.url);
const manifest = require('tagwright/custom-elements.json');
const schema = require('custom-elements-manifest/schema.json');

const fromRoot = (path) => new URL(`../../${path}`, import.meta.url);
const namesOf = (items) => items.map(({ name }) => name);
const named = (items, wanted) => items.find(({ name }) => name === wanted);
const declarations = manifest.modules.flatMap((module) => module.declarations);
const tag = (name) => declarations.find(({ tagName }) => tagName === name);

const registrations = readdirSync(fromRoot('components'))
  .filter((folder) => existsSync(fromRoot(`components/${folder}/index.ts`)))
  .map((folder) => {
    const source = readFileSync(fromRoot(`components/${folder}/index.ts`), 'utf8');
    const [, className, tagName] = source.match(/(\w+)\.define\('([\w-]+)'\)/);
    return { folder, className, tagName };
  });

describe('the custom elements manifest', () => {
  it('follows the schema', () => {
    const ajv = new Ajv();
    assert.ok(ajv.validate(schema, manifest), ajv.errorsText());
  });

  it('has the tags of components/ and no others', () => {
    const tagNames = (items) => items.flatMap(({ tagName }) => tagName ?? []).sort();
    assert.deepEqual(tagNames(declarations), tagNames(registrations));
  });

  it('names shipped modules, and exports that they have', async () => {
    for (const { path, exports } of manifest.modules) {
      assert.match(path, /^dist\/lib\/.*\.js$/);
      const module = await import(fromRoot(path));
      for (const { name } of exports.filter(({ kind }) => kind === 'js'))
        assert.ok(name in module, `${path} does not export ${name}`);
    }
  });

  it('refers only to declarations that it holds', () => {
    const references = manifest.modules.flatMap(({ exports, declarations }) => [
      ...exports.map(({ declaration }) => declaration),
      ...declarations.flatMap(({ superclass, members }) => [
        superclass,
        ...members.flatMap(({ inheritedFrom }) => inheritedFrom ?? []),
      ]),
    ]);
    for (const { name, module } of references.filter((reference) => !reference.package)) {
      const target = manifest.modules.find(({ path }) => path === module);
      assert.ok(target && named(target.declarations, name), `${name} is not in ${module}`);
    }
  });

  it('links attributes to their properties', () => {
    const fieldOf = (tagName, name) => named(tag(tagName).attributes, name).fieldName;
    assert.equal(fieldOf('x-button', 'formnovalidate'), 'formNoValidate');
    assert.equal(fieldOf('x-form', 'validate-on'), 'validateOn');
    assert.equal(fieldOf('x-checkbox', 'checked'), 'defaultChecked');
    assert.equal(fieldOf('x-input', 'value'), 'defaultValue');
    assert.equal(fieldOf('x-input', 'inputmode'), undefined);
  });

  it('reads a declaration that is a shared constant', () => {
    const { type, reflects, default: initial } = named(tag('x-form').members, 'fetch');
    assert.deepEqual([type.text, reflects, initial], ['boolean', true, 'false']);
  });

  it('resolves generic types and spells out choices', () => {
    assert.equal(named(tag('x-input').members, 'value').type.text, 'string');
    assert.match(named(tag('x-input').attributes, 'type').type.text, /^'text' \| 'email' \| /);
  });

  it('tells read-only properties from writable ones', () => {
    assert.equal(named(tag('x-form').members, 'values').readonly, true);
    assert.equal(named(tag('x-select').members, 'values').readonly, undefined);
  });

  it('gives a control what it inherits', () => {
    const { members, slots, cssParts, cssStates, events } = tag('x-textarea');
    assert.equal(named(members, 'checkValidity').inheritedFrom.name, 'FormControl');
    assert.equal(named(members, 'minLength').inheritedFrom.name, 'FreeTextField');
    assert.ok(named(slots, 'hint'));
    assert.ok(named(cssParts, 'error'));
    assert.ok(named(cssStates, 'user-invalid'));
    assert.deepEqual(namesOf(events).sort(), ['change', 'input', 'select']);
  });

  it('lists the theme properties that a tag uses', () => {
    const { cssProperties } = tag('x-button');
    assert.match(named(cssProperties, '--x-accent').default, /^light-dark\(#\w+, #\w+\)$/);
    assert.equal(named(tag('x-optgroup').cssProperties, '--x-control-height'), undefined);
  });

  it('leaves out private and protected members, and lifecycle hooks', () => {
    const hidden = /^#|Callback$|^(internals|settings|renderControl|formValue|effect|updated)$/;
    const members = namesOf(declarations.flatMap((declaration) => declaration.members));
    assert.deepEqual(
      members.filter((name) => hidden.test(name)),
      [],
    );
  });

  for (const { folder, className, tagName } of registrations) {
    describe(tagName, () => {
      it('is defined by its own entry point', () => {
        const { exports } = manifest.modules.find(
          ({ path }) => path === `dist/lib/components/${folder}/index.js`,
        );
        const definition = exports.find(({ kind }) => kind === 'custom-element-definition');
        assert.deepEqual([definition.name, definition.declaration.name], [tagName, className]);
      });

      it('has the attributes that the class observes', () => {
        const unobserved = /^(command|popovertarget|form$)/;
        assert.deepEqual(
          namesOf(tag(tagName).attributes)
            .filter((name) => !unobserved.test(name))
            .sort(),
          [...new Set(classes[className].observedAttributes)]
            .filter((name) => name !== 'x-edited')
            .sort(),
        );
      });

      it('has a member for each reactive property', () => {
        const members = namesOf(tag(tagName).members);
        const properties = Object.entries(classes[className].properties ?? {});
        for (const [name] of properties.filter(([, { state }]) => !state))
          assert.ok(members.includes(name), `${name} is missing`);
      });

      it('describes itself and its slots, parts, states, events and theme', () => {
        const { summary, slots, cssParts, cssStates, events, cssProperties } = tag(tagName);
        const items = [slots, cssParts, cssStates, events, cssProperties].flat();
        assert.ok(summary);
        assert.deepEqual(namesOf(items.filter(({ description }) => !description)), []);
      });
    });
  }
});
