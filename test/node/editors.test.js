import Ajv from 'ajv';
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { describe, it } from 'node:test';
import ts from 'typescript';
import { readTags } from '../../scripts/editors/tags.mjs';

const require = createRequire(import.meta.url);
const named = (items, wanted) => items.find(({ name }) => name === wanted);
const tagNames = readTags().map(({ tagName }) => tagName);

describe('the HTML data for VS Code', () => {
  const {
    TextDocument,
    getLanguageService,
    newHTMLDataProvider,
  } = require('vscode-html-languageservice');
  const data = require('tagwright/vscode.html-custom-data.json');
  const service = getLanguageService({
    customDataProviders: [newHTMLDataProvider('tagwright', data)],
  });

  /** Asks the editor's own service about the place that `|` marks. */
  function ask(method, text) {
    const document = TextDocument.create('page.html', 'html', 0, text.replace('|', ''));
    const position = document.positionAt(text.indexOf('|'));
    return service[method](document, position, service.parseHTMLDocument(document));
  }
  const offers = (text) => ask('doComplete', text).items;
  const labels = (text) => offers(text).map(({ label }) => label);

  it('follows the schema', () => {
    const ajv = new Ajv({ unknownFormats: 'ignore' });
    const schema = require('vscode-html-languageservice/docs/customData.schema.json');
    assert.ok(ajv.validate(schema, data), ajv.errorsText());
  });

  it('offers every tag', () => {
    assert.deepEqual(
      labels('<x-|').filter((label) => label.startsWith('x-')),
      tagNames,
    );
  });

  it('offers attributes, and a flag without a value', () => {
    const typed = (name) =>
      offers('<x-form |>').find(({ label }) => label === name).textEdit.newText;
    assert.equal(typed('validate-on'), 'validate-on="$1"');
    assert.equal(typed('fetch'), 'fetch');
    assert.ok(labels('<x-button |>').includes('commandfor'));
  });

  it('offers values', () => {
    assert.deepEqual(labels('<x-button variant="|">'), ['primary', 'secondary', 'ghost', 'danger']);
    assert.ok(labels('<x-popover placement="|">').includes('bottom-start'));
  });

  it('tells of slots, events and parts on hover', () => {
    const { value } = ask('doHover', '<x-ta|ble></x-table>').contents;
    assert.match(value, /^Rows of data[^]*Slots[^]*`empty`[^]*`x-sort`[^]*`header-cell`/);
  });
});

describe('the CSS data for VS Code', () => {
  const {
    properties,
    pseudoClasses,
    pseudoElements,
  } = require('tagwright/vscode.css-custom-data.json');

  it('has each custom property once, with its default', () => {
    const widths = properties.filter(({ name }) => name === '--x-form-width');
    assert.equal(widths.length, 1);
    assert.match(widths[0].description.value, /`<x-form>`: The most[^]*Default: `30rem`/);
  });

  it('has states and parts, with what each tag says of them', () => {
    assert.match(
      named(pseudoClasses, ':state(checked)').description.value,
      /`<x-switch>`: It is on/,
    );
    assert.match(
      named(pseudoElements, '::part(row)').description.value,
      /x-field-array[^]*x-table/,
    );
  });
});

describe('the web-types', () => {
  const { version, contributions } = require('tagwright/web-types.json');
  const { elements } = contributions.html;

  it('are for this version, and for every tag', () => {
    assert.equal(version, require('tagwright/package.json').version);
    assert.deepEqual(
      elements.map(({ name }) => name),
      tagNames,
    );
  });

  it('name the class behind each tag', async () => {
    for (const { source } of elements) assert.ok(source.symbol in (await import(source.module)));
  });

  it('give attributes their values, and only writable properties', () => {
    const { attributes, js } = named(elements, 'x-form');
    assert.equal(
      named(attributes, 'validate-on').value.type,
      "'blur' | 'input' | 'submit' | 'manual'",
    );
    assert.equal(named(attributes, 'fetch').value.kind, 'no-value');
    assert.ok(named(js.properties, 'definition') && named(js.events, 'x-submit'));
    assert.equal(named(js.properties, 'values'), undefined);
  });
});

describe('the generated declarations', () => {
  const registry = ts.createDocumentRegistry();

  /** A file alone in its project, so that no other import declares anything for it. */
  function open(text, options) {
    const path = resolve('test/sample.tsx');
    const read = (name) => (resolve(name) === path ? text : ts.sys.readFile(name));
    const service = ts.createLanguageService(
      {
        ...ts.sys,
        useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
        getScriptFileNames: () => [path],
        getScriptVersion: (name) => (resolve(name) === path ? text : ''),
        getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ''),
        getDefaultLibFileName: ts.getDefaultLibFilePath,
        getCompilationSettings: () => ({
          strict: true,
          types: [],
          module: ts.ModuleKind.Node16,
          jsx: ts.JsxEmit.ReactJSX,
          ...options,
        }),
      },
      registry,
    );
    const program = service.getProgram();
    const ours = program
      .getSourceFiles()
      .filter(({ fileName }) => !fileName.includes('node_modules'));
    return {
      errors: () =>
        ours
          .flatMap((file) => program.getSemanticDiagnostics(file))
          .map(
            ({ file, messageText }) =>
              `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
          ),
      hover: (word) =>
        ts.displayPartsToString(
          service.getQuickInfoAtPosition(path, text.indexOf(word)).documentation,
        ),
    };
  }
  const bundler = {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };

  for (const entry of ['dist/tagwright.js', 'elements', 'vue']) {
    it(`declare the tags to whoever imports tagwright/${entry}`, () => {
      const text = `import 'tagwright/${entry}'; document.createElement('x-tree').values.length;`;
      assert.deepEqual(open(text).errors(), []);
    });
  }

  it('declare only its own tag to whoever imports one', () => {
    const text = `import 'tagwright/components/badge'; document.createElement('x-tree').values;`;
    assert.match(open(text).errors().join(), /'values' does not exist on type 'HTMLElement'/);
  });

  it('give JSX a prefix in one line, under exactOptionalPropertyTypes', () => {
    const text = `
      import type { TagwrightIntrinsicElements } from 'tagwright/react';
      declare module 'react' {
        namespace JSX { interface IntrinsicElements extends TagwrightIntrinsicElements<'acme'> {} }
      }
      <acme-input label={undefined} onchange={(event) => event.currentTarget.valueAsNumber} />;
      // @ts-expect-error
      <acme-input validity={undefined} />;
      // @ts-expect-error
      <acme-input checkValidity={() => true} />;
      <x-select values={[1, 'b']} form="order" />;`;
    const options = { ...bundler, exactOptionalPropertyTypes: true };
    assert.deepEqual(open(text, options).errors(), []);
  });

  it('take a typed form and typed rows in JSX, when tsconfig names tagwright/react', (test) => {
    // `types` looks only in node_modules, so this needs a project that has the package installed.
    const project = mkdtempSync(join(tmpdir(), 'tagwright-types-'));
    test.after(() => rmSync(project, { recursive: true }));
    mkdirSync(join(project, 'node_modules'));
    symlinkSync(resolve(), join(project, 'node_modules/tagwright'), 'junction');
    const text = `
      import type { RefObject } from 'react';
      import type { XTable, TableColumn } from 'tagwright/components/table';
      import type { FormDefinition } from 'tagwright/form';
      interface Order { id: number; lines: { sku: string }[] }
      declare const order: FormDefinition<Order>;
      declare const table: { ref: RefObject<XTable<Order>>; rows: Order[]; columns: TableColumn<Order>[] };
      <x-form definition={order} model={order.create()}><x-table {...table} /></x-form>;
      // @ts-expect-error
      <x-table rows={3} />;`;
    const options = { types: ['tagwright/react'], configFilePath: join(project, 'tsconfig.json') };
    assert.deepEqual(open(text, options).errors(), []);
  });

  it('give Vue a prefix in one line', () => {
    const text = `
      import type { GlobalComponents } from 'vue';
      import type { TagwrightComponents } from 'tagwright/vue';
      declare module 'vue' { interface GlobalComponents extends TagwrightComponents<'acme'> {} }
      declare const Table: GlobalComponents['acme-table'];
      new Table({ rows: [{ id: 1 }] }).selectedRows[0].id.toFixed();`;
    assert.deepEqual(open(text, bundler).errors(), []);
  });

  it('let a native element in a Vue template name a slot', () => {
    const text = `import 'tagwright/vue'; ({ slot: 'hint' }) satisfies import('vue').NativeElements['b'];`;
    assert.deepEqual(open(text, bundler).errors(), []);
  });

  it('show doc comments on hover in JSX', () => {
    const { hover } = open(
      `import 'tagwright/react'; <x-table row-key="id" loading onx-sort={() => {}} />;`,
    );
    assert.match(hover('x-table'), /^Rows of data/);
    assert.match(hover('row-key'), /tells rows apart/);
    assert.match(hover('loading'), /on their way/);
    assert.match(hover('onx-sort'), /changed the sort/);
  });
});
