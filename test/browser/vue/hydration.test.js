import { expect } from '@open-wc/testing';
import { click, part, type } from '../components/support.js';
import { cases } from './hydration.js';
import { cleanUp, defineTags, serve, serverMarkup } from './support.js';

before(defineTags);
afterEach(cleanUp);

describe('hydrating after the tags are defined', () => {
  for (const { title, template, given, settings, check } of cases) {
    it(`keeps the elements and has no warning for ${title}`, async () => {
      const { container, hydrate } = await serve(template, given, settings);
      const elements = [...container.querySelectorAll(':not(x-field-array *)')];
      const page = await hydrate();
      expect(elements.every(({ isConnected }) => isConnected)).to.equal(true);
      await check(page);
    });
  }

  it('gives the model what was entered meanwhile', async () => {
    const { container, hydrate } = await serve(
      '<x-input v-model="name" /><x-switch v-model="isOn" /><p>{{ name }}</p>',
      { name: 'Ad', isOn: false },
    );
    await click(part(container.querySelector('x-switch'), 'control'));
    await click(container.querySelector('x-input'));
    await type('a');
    const { state, find } = await hydrate();
    expect([state.isOn, find('p').textContent, find('x-input').value]).to.eql([true, 'Ada', 'Ada']);
  });
});

describe('the markup from a server', () => {
  for (const [template, markup] of [
    ['<x-input v-model="text" />', '<x-input value="&lt;Ada&quot;">'],
    ['<x-switch v-model="yes" />', '<x-switch checked>'],
    ['<x-checkbox v-model="list" :value="2" />', '<x-checkbox value="2" checked>'],
    ['<x-checkbox v-model="list" value="3" />', '<x-checkbox value="3">'],
    ['<x-slider range v-model="list" />', '<x-slider range value="1,2">'],
    ['<x-input :read-only="yes" :defaultValue="2" />', '<x-input readonly value="2">'],
    ['<x-dialog v-model:open="yes" />', '<x-dialog open>'],
    [
      '<x-form :fetch="!yes" :validateOn="\'input\'" :model="{}" />',
      '<x-form validate-on="input">',
    ],
  ]) {
    it(`is ${markup} for ${template}`, async () => {
      const sent = await serverMarkup(template, { text: '<Ada"', yes: true, list: [1, 2] });
      expect(sent.replace(/<\/.*/, '')).to.equal(markup);
    });
  }
});
