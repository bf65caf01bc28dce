import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { defineForm } from 'tagwright/form';
import { idle, until } from '../support/time.js';
import { click, errorOf, part, typeInto } from './support.js';
import { django, entries, mount, rails } from './server-markup.js';

beforeEach(() => localStorage.clear());

for (const tag of ['x-form', 'form']) {
  describe(`Names in <${tag}>`, () => {
    const list = (attributes, row) =>
      `<x-field-array ${attributes}><template>${row}</template></x-field-array>`;
    const group = (name, content) => `<x-fieldset name="${name}">${content}</x-fieldset>`;
    const cases = [
      [(c) => list('name="order[items]"', c('sku')), 'order[items][0][sku]', 'order.items.0.sku'],
      [(c) => list('name="order.items"', c('sku')), 'order.items.0.sku'],
      [(c) => list('name="items[]"', c('sku')), 'items[0][sku]', 'items.0.sku'],
      [(c) => list('name="a[b]"', c('.')), 'a[b][0]', 'a.b.0'],
      [(c) => list('name="a[b]"', c('tags[]')), 'a[b][0][tags][]', 'a.b.0.tags.0'],
      [(c) => list('name="a"', c('a[NEW_RECORD][b]')), 'a[0][b]', 'a.0.b'],
      [(c) => list('name="a[b]"', group('c', c('d[e]'))), 'a[b][0][c][d][e]', 'a.b.0.c.d.e'],
      [(c) => list('name="a[b]"', list('name="c"', c('d'))), 'a[b][0][c][0][d]', 'a.b.0.c.0.d'],
      [(c) => group('a[b]', c('c.d')), 'a[b][c][d]', 'a.b.c.d'],
      [(c) => group('a[b]', c('a[b][c]')), 'a[b][c]', 'a.b.c'],
      [(c) => group('a', c('tags[]')), 'a.tags[]', 'a.tags.0'],
      [(c) => group('a', list('name="[b]"', c('c'))), 'a[b][0][c]', 'a.b.0.c'],
      [(c) => group('a', list('name="a[b]"', c('c'))), 'a[b][0][c]', 'a.b.0.c'],
      [(c) => list('name="a" row-name="f-{index}-{name}"', c('b')), 'f-0-b', 'a.0.b'],
      [(c) => list('row-name="f-{index}-{name}"', c('f-__prefix__-b')), 'f-0-b', 'f.0.b'],
      [(c) => list('name="a" row-name="{name}[{index}]"', c('b')), 'b[0]', 'a.0.b'],
      [
        (c) =>
          list(
            'name="a" row-name="A[{index}].{name}"',
            list('name="b" row-name="B[{index}].{name}"', group('C', c('D'))),
          ),
        'A[0].B[0].C.D',
        'a.0.b.0.C.D',
      ],
    ];
    const controls = [
      (name) => `<input name="${name}" value="v">`,
      (name) => `<x-input name="${name}" value="v"></x-input>`,
      (name) => `<x-field><input name="${name}" value="v"></x-field>`,
    ];
    for (const [markup, name, path = name] of cases) {
      it(`sends ${name} for ${path}`, async () => {
        for (const control of controls) {
          const { host, form } = await mount(tag, markup(control));
          expect(entries(form).filter((entry) => !entry.startsWith('x-row:'))).to.eql([
            `${name}=v`,
          ]);
          if (host.model) expect(host.model.getValue(path)).to.equal('v');
        }
      });
    }
  });

  describe(`A Django formset in <${tag}>`, () => {
    const stored = [
      { id: 7, sku: 'aa' },
      { id: 8, sku: 'bb' },
    ];
    const counts = (total, initial = 2) => [
      `form-INITIAL_FORMS=${initial}`,
      `form-TOTAL_FORMS=${total}`,
    ];
    const row = (index, id, sku, isRemoved) => [
      ...(isRemoved ? [`form-${index}-DELETE=true`] : []),
      `form-${index}-id=${id}`,
      `form-${index}-sku=${sku}`,
    ];
    const start = [...row(0, 7, 'aa'), ...row(1, 8, 'bb'), ...counts(2)];

    it('is adopted as it is, and is clean', async () => {
      const { host, form, rows } = await mount(tag, django(stored));
      expect([entries(form), rows()]).to.eql([start, ['aa', 'bb']]);
      if (!host.model) return;
      expect([host.model.isDirty, host.values.items[1]]).to.eql([
        false,
        { id: '8', sku: 'bb', DELETE: false },
      ]);
    });

    it('keeps stored rows below INITIAL_FORMS, and a reset brings all back', async () => {
      const { host, form, array, rows } = await mount(tag, django(stored));
      const elements = [...array.querySelectorAll('.row')];
      await click(part(array, 'add'));
      await sendKeys({ type: 'cc' });
      await click(part(array, 'move', 4));
      await click(part(array, 'move', 2));
      await click(part(array, 'move', 4));
      expect(rows()).to.eql(['cc', 'bb', 'aa']);
      expect(entries(form)).to.eql([
        ...row(0, 8, 'bb'),
        ...row(1, 7, 'aa'),
        ...row(2, '', 'cc'),
        ...counts(3),
      ]);
      await click(part(array, 'remove', 2));
      expect(entries(form)).to.eql([
        ...row(0, 7, 'aa', true),
        ...row(1, 8, 'bb'),
        ...row(2, '', 'cc'),
        ...counts(3),
      ]);
      expect(array.shadowRoot.querySelectorAll('[part=row]')).to.have.length(2);
      await click(array.querySelectorAll('label')[0]);
      expect(document.activeElement.value).to.equal('cc');

      form.reset();
      await idle();
      expect([entries(form), [...array.querySelectorAll('.row')]]).to.eql([start, elements]);
      expect(host.model?.isDirty ?? false).to.equal(false);
    });

    it('comes back from a refusal with a removed row and new ones', async () => {
      const rowsSent = [{ ...stored[0], DELETE: true }, stored[1], { sku: 'cc' }, { DELETE: true }];
      const { form, array, rows } = await mount(tag, django(rowsSent));
      const rest = [...row(0, 7, 'aa', true), ...row(1, 8, 'bb')];
      expect([rows(), entries(form)]).to.eql([
        ['bb', 'cc'],
        [...rest, ...row(2, '', 'cc'), ...counts(3)],
      ]);
      expect(form.checkValidity()).to.equal(true);
      await click(part(array, 'remove', 1));
      expect(entries(form)).to.eql([...rest, ...counts(2)]);
      form.reset();
      await idle();
      expect(rows()).to.eql(['bb', 'cc']);
    });

    it('writes its own count, or the one of a management form outside it', async () => {
      const list = `<x-field-array name="a" count-name="n" initial-rows="2"><template><input type="checkbox" name="b"></template></x-field-array>`;
      for (const markup of [list, `${list}<input type="hidden" name="n" value="0">`]) {
        const { host, form, array } = await mount(tag, markup);
        expect([entries(form), host.model?.isDirty ?? false]).to.eql([['n=2'], false]);
        part(array, 'add').click();
        expect([entries(form), host.querySelector('[name=n]').value]).to.eql([['n=3'], '3']);
      }
    });
  });

  for (const hasTemplate of [true, false]) {
    describe(`Rails' nested attributes in <${tag}>, ${hasTemplate ? 'with a' : 'with no'} template`, () => {
      const short = (form) =>
        entries(form).map((entry) => entry.replace('order[items_attributes]', ''));
      const markup = rails(
        { 0: { id: 7, sku: 'aa' }, 4: { id: 8, sku: 'bb' }, 1700000000000: { sku: 'cc' } },
        hasTemplate,
      );
      const start = ['[0][id]=7', '[0][sku]=aa', '[1][id]=8', '[1][sku]=bb', '[2][sku]=cc'];

      it('keep each id with its row', async () => {
        const { form, array, rows } = await mount(tag, markup);
        expect(short(form)).to.eql(start);
        await click(part(array, 'move', 4));
        await click(part(array, 'remove', 0));
        await click(part(array, 'add'));
        await sendKeys({ type: 'dd' });
        expect(rows()).to.eql(['cc', 'bb', 'dd']);
        expect(short(form).filter((entry) => entry !== '[3][id]=')).to.eql([
          '[0][_destroy]=true',
          '[0][id]=7',
          '[0][sku]=aa',
          '[1][sku]=cc',
          '[2][id]=8',
          '[2][sku]=bb',
          '[3][sku]=dd',
        ]);
        form.reset();
        await idle();
        expect([short(form), rows()]).to.eql([start, ['aa', 'bb', 'cc']]);
      });
    });
  }

  describe(`Rows with relative names in <${tag}>`, () => {
    const radios = (chosen) =>
      ['s', 'm']
        .map(
          (v) => `<input type="radio" name="size" value="${v}" ${v === chosen ? 'checked' : ''}>`,
        )
        .join('');
    const tags = (...values) =>
      `<x-field-array name="tags">${values.map((v) => `<x-input name="." value="${v}"></x-input>`).join('')}</x-field-array>`;
    const markup = `<x-field-array name="o[a]"><div>${radios('s')}${tags('p', 'q')}</div><fieldset>${radios('m')}${tags('r')}</fieldset></x-field-array>`;

    it('keep their radios and nested lists', async () => {
      const { host, form, array } = await mount(tag, markup);
      const start = [
        '[0][size]=s',
        '[0][tags][0]=p',
        '[0][tags][1]=q',
        '[1][size]=m',
        '[1][tags][0]=r',
      ];
      const short = () => entries(form).map((entry) => entry.slice(4));
      expect([short(), host.model?.isDirty ?? false]).to.eql([start, false]);
      await click(part(array.querySelector('x-field-array'), 'remove'));
      await click(part(array, 'move', 1));
      expect(short()).to.eql(['[0][size]=m', '[0][tags][0]=r', '[1][size]=s', '[1][tags][0]=q']);
      await click(part(array, 'remove'));
      form.reset();
      await idle();
      expect(short()).to.eql(start);
    });
  });
}

describe('Rows from a server, in <x-form>', () => {
  const markup = rails({ 0: { id: 7, sku: 'aa' }, 1: { id: 8, sku: 'bb' } });
  const items = (host) => host.values.order.items_attributes;
  const [a, b] = [
    { id: '7', sku: 'aa' },
    { id: '8', sku: 'bb' },
  ];

  it('have a removed row last in the values, until those are reset to', async () => {
    const { host, form, array } = await mount('x-form', markup);
    await click(part(array, 'remove'));
    expect(items(host)).to.eql([b, { ...a, _destroy: true }]);
    host.model.reset(host.values);
    await idle();
    expect([items(host), entries(form).length, host.model.isDirty]).to.eql([[b], 2, false]);
  });

  it('are told apart by id when a script assigns the list', async () => {
    const { host } = await mount('x-form', markup);
    host.model.setValue('order.items_attributes', [b, { sku: 'cc' }]);
    await idle();
    expect(items(host).map(({ id, sku, _destroy }) => [id || '', sku, _destroy])).to.eql([
      ['8', 'bb', undefined],
      ['', 'cc', undefined],
      ['7', 'aa', true],
    ]);
  });

  it("take the place of a definition's rows, also after edits", async () => {
    const definition = () =>
      defineForm({ order: { items_attributes: [{ id: 1, sku: 'x', note: 'n' }] } });
    const { host, array, rows } = await mount('x-form', markup);
    host.definition = definition();
    await idle();
    expect([items(host), host.model.isDirty]).to.eql([
      [
        { id: 7, sku: 'aa' },
        { id: 8, sku: 'bb' },
      ],
      false,
    ]);
    await click(part(array, 'remove'));
    host.definition = definition();
    await idle();
    expect(items(host)).to.eql([
      { id: 8, sku: 'bb' },
      { id: 7, sku: 'aa', _destroy: true },
    ]);
    host.reset();
    await idle();
    expect(rows()).to.eql(['aa', 'bb']);
  });

  it("mark a definition's row as removed, and drop a new one", async () => {
    const { host, array } = await mount(
      'x-form',
      '<x-field-array name="a" remove-name="gone" min="1"><template><x-input name="b"></x-input></template></x-field-array>',
    );
    host.definition = defineForm({ a: [{ id: 1, b: 'p' }, { id: 2, b: 'q' }, { b: 'r' }] });
    await idle();
    for (const index of [2, 0]) host.model.array('a').remove(index);
    await idle();
    expect(host.values.a).to.eql([
      { id: 2, b: 'q' },
      { id: 1, b: 'p', gone: true },
    ]);
    expect(part(array, 'remove').ariaDisabled).to.equal('true');
  });

  it('keep an error with its row', async () => {
    const { array } = await mount('x-form', markup.replace('value="bb"', '$& error="Sold out"'));
    await click(part(array, 'move', 1));
    expect([...array.querySelectorAll('x-input')].map(errorOf)).to.eql(['Sold out', '']);
  });

  it('come back from a draft, the removal too', async () => {
    const first = await mount('x-form', markup, 'persist="rows"');
    await idle();
    await click(part(first.array, 'remove'));
    await typeInto(first.array.querySelector('x-input'), 'edited');
    const sent = entries(first.form);
    await until(() => localStorage.getItem('tagwright:draft:rows')?.includes('edited'));
    first.host.remove();
    const { form, rows } = await mount('x-form', markup, 'persist="rows"');
    await until(() => rows().length === 1);
    expect(entries(form)).to.eql(sent);
  });

  it('survive a move of the list, and are joined by one that a script appends', async () => {
    const { host, array, rows } = await mount('x-form', markup);
    await click(part(array, 'remove'));
    array.remove();
    await idle();
    host.prepend(array);
    await idle();
    array.insertAdjacentHTML('beforeend', '<p><x-input name="sku" value="cc"></x-input></p>');
    await idle();
    expect([rows(), items(host)]).to.eql([
      ['bb', 'cc'],
      [b, { sku: 'cc' }, { ...a, _destroy: true }],
    ]);
  });

  for (const order of [
    ['form', 'input', 'field-array'],
    ['field-array', 'form', 'input'],
    ['input', 'field-array', 'form'],
  ]) {
    it(`are the same when the tags are defined as ${order}`, async () => {
      const relative = markup.replace(/order\[items_attributes\]\[\d\]\[(\w+)\]/g, '$1');
      const frame = await fixture('<iframe></iframe>');
      frame.srcdoc = `<!doctype html><x-form>${markup}</x-form><x-form>${relative}</x-form>`;
      await new Promise((resolve) => (frame.onload = resolve));
      for (const tag of order) {
        await frame.contentWindow.eval(`import('/components/${tag}/index.ts')`);
        await idle();
      }
      const states = [...frame.contentDocument.querySelectorAll('x-form')].map((host) =>
        JSON.parse(JSON.stringify([host.values, host.model.isDirty])),
      );
      expect(states).to.eql(Array(2).fill([{ order: { items_attributes: [a, b] } }, false]));
    });
  }

  it('have conditions and cross-field rules that read their own row', async () => {
    const row = (index, a, b) => `<div><input name="f-${index}-a" value="${a}">
      <x-input name="f-${index}-b" value="${b}" rules="equalTo=a"></x-input>
      <x-when field="a" equals="p"><input name="f-${index}-c"></x-when></div>`;
    const { host, array } = await mount(
      'x-form',
      `<x-field-array name="r" row-name="f-{index}-{name}">${row(0, 'p', 'p')}${row(1, 'q', 'p')}</x-field-array>`,
    );
    await click(part(array, 'move', 1));
    await idle();
    expect([Object.keys(host.model.errors), host.values.r]).to.eql([
      ['r.0.b'],
      [
        { a: 'q', b: 'p' },
        { a: 'p', b: 'p', c: '' },
      ],
    ]);
  });

  it('can be written with no element around each', async () => {
    const row = (
      index,
    ) => `<label for="a${index}">A</label><input id="a${index}" name="r[${index}][a]" value="a${index}">
      <x-input name="r[${index}][b]" value="b${index}"></x-input>`;
    const { form, array } = await mount(
      'x-form',
      `<x-field-array name="r">${row(2)}${row(9)}</x-field-array>`,
    );
    await click(part(array, 'remove'));
    await click(part(array, 'add'));
    await click(array.querySelectorAll('label')[1]);
    await sendKeys({ type: 'n' });
    expect(entries(form)).to.eql(['r[0][a]=a9', 'r[0][b]=b9', 'r[1][a]=n', 'r[1][b]=']);
  });

  it('are read only once the parser has written them all', async () => {
    const frame = await fixture('<iframe></iframe>');
    const page = frame.contentWindow;
    page.document.open();
    page.document.write('<!doctype html><body>');
    for (const tag of ['form', 'field-array', 'input'])
      await page.eval(`import('${location.origin}/components/${tag}/index.ts')`);
    for (const piece of `<x-form>${markup}</x-form>`.split(/(?=<)/)) {
      page.document.write(piece);
      await idle();
    }
    page.document.close();
    await idle();
    const host = page.document.querySelector('x-form');
    expect([JSON.parse(JSON.stringify(items(host))), host.model.isDirty]).to.eql([[a, b], false]);
  });
});

it("tells ASP.NET which of a list's numbers are not in the server's language", async () => {
  const row = (index) =>
    `<input type="number" name="Order.Items[${index}].Price" value="1.5">
    <input type="hidden" name="__Invariant" value="Order.Items[${index}].Price">`;
  const form = await fixture(
    `<form><input type="hidden" name="__Invariant" value="Order.Total">
      <x-field-array name="Order.Items" row-name="Order.Items[{index}].{name}">
        <div>${row(0)}</div><div>${row(1)}</div><template>${row('__index__')}</template>
      </x-field-array></form>`,
  );
  const list = form.querySelector('x-field-array');
  await until(() => part(list, 'remove'));
  await click(part(list, 'remove'));
  await click(part(list, 'add'));
  expect([...new FormData(form)].filter(([name]) => name.includes('__Invariant'))).to.eql(
    ['Total', 'Items[0].Price', 'Items[1].Price'].map((name) => ['__Invariant', `Order.${name}`]),
  );
});
