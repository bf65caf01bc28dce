// The components exist only in the build. test/slow has their other tests, which run in Chromium.
import { expect, fixture } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import React from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as X from '/dist/react/index.js';
import { click, press } from '../form/support.js';
import { until } from '../support/time.js';

const record = { name: 'Ada', bio: 'Hi', age: null, size: 's', news: true, rows: [{ sku: 'A' }] };

const page = (
  <X.Form defaultValues={record}>
    <X.Input name="name" label="Name" />
    <X.Textarea name="bio" label="Bio" />
    <X.Number name="age" label="Age" />
    <X.RadioGroup name="size" label="Size" orientation="horizontal">
      <X.Radio value="s">Small</X.Radio>
      <X.Radio value="l">Large</X.Radio>
    </X.RadioGroup>
    <X.Checkbox name="news">Newsletter</X.Checkbox>
    <X.Select label="Colour">
      <X.Option>Red</X.Option>
    </X.Select>
    <X.FieldArray name="rows">
      <X.Input name="sku" label="SKU" />
    </X.FieldArray>
  </X.Form>
);

describe('React components, before they are hydrated', () => {
  let box, root;

  before(async () => {
    const sheet = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: '/dist/tagwright.css',
    });
    await new Promise((onload) => document.head.append(Object.assign(sheet, { onload })));
  });
  beforeEach(async () => {
    box = await fixture('<div></div>');
    box.innerHTML = renderToString(page);
  });
  afterEach(() => root.unmount());

  const native = (selector) => box.querySelector(`[slot=x-native] ${selector}`);

  async function typeAtEnd(name, text) {
    native(`[name="${name}"]`).focus();
    await press('End');
    await sendKeys({ type: text });
  }

  async function hydrate() {
    root = hydrateRoot(box, page);
    await until(
      () => !box.querySelector('[slot=x-native]') && box.querySelector('[name=sku]').hasUpdated,
    );
    return box.firstChild;
  }

  it('take the room that their tags will', async () => {
    const before = box.offsetHeight;
    await hydrate();
    expect(box.offsetHeight).to.be.closeTo(before, 2);
  });

  it('pass on edits, focus and caret', async () => {
    await typeAtEnd('bio', '!');
    await typeAtEnd('rows.0.sku', '1');
    await click(native('[value=l]'));
    await click(native('[name=news]'));
    await typeAtEnd('name', 'm');
    await press('ArrowLeft');
    const form = await hydrate();
    await until(() => document.activeElement.localName === 'x-input');
    await sendKeys({ type: 'h' });
    expect(form.values).to.eql({
      name: 'Adahm',
      bio: 'Hi!',
      age: null,
      size: 'l',
      news: false,
      rows: [{ sku: 'A1' }],
    });
  });

  for (const [early, age] of [
    ['1.', 1.5],
    ['1.0', 1.05],
    ['-', -5],
  ])
    it(`go on with the number ${early}`, async () => {
      await typeAtEnd('age', early);
      const form = await hydrate();
      await until(() => document.activeElement.localName === 'x-number');
      await sendKeys({ type: '5' });
      expect(form.values.age).to.equal(age);
    });
});
