// Native options that a framework or a morph keeps up to date.
import { expect, fixture } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import 'tagwright/components/select';
import { h, render } from 'vue';
import { click, settle } from './suite/page.js';

/** Each gives a function that renders a select of these options into `holder`. */
const renderers = {
  React(holder) {
    const root = createRoot(holder);
    const option = (name) => createElement('option', { key: name }, name);
    return (names) =>
      flushSync(() => root.render(createElement('x-select', {}, names.map(option))));
  },
  Vue(holder) {
    const option = (name) => h('option', { key: name }, name);
    return (names) => render(h('x-select', names.map(option)), holder);
  },
};

const rowsOf = (select) => [...select.shadowRoot.querySelectorAll('[role=option]')];

for (const [name, start] of Object.entries(renderers)) {
  it(`<x-select> keeps its choice while ${name} reorders and adds native options`, async () => {
    const holder = await fixture('<div></div>');
    const show = start(holder);
    show(['a', 'b']);
    const select = holder.firstChild;
    await click(select);
    await click(rowsOf(select)[1]);
    show(['c', 'b', 'a']);
    await settle();
    const texts = rowsOf(select).map((row) => row.textContent.trim());
    expect([select.value, texts]).to.eql(['b', ['c', 'b', 'a']]);
  });
}

for (const [name, wrap] of [
  ['native options', (options) => options],
  ['a native select', (options) => `<select>${options}</select>`],
]) {
  it(`<x-select> takes the choice of a morph of ${name}`, async () => {
    const markup = (chosen) =>
      wrap(
        ['a', 'b', 'c']
          .map((text) => `<option ${text === chosen ? 'selected' : ''}>${text}</option>`)
          .join(''),
      );
    const select = await fixture(`<x-select>${markup('b')}</x-select>`);
    for (const chosen of ['c', 'a', 'b']) {
      Idiomorph.morph(select, markup(chosen), { morphStyle: 'innerHTML' });
      await settle();
      expect(select.value).to.equal(chosen);
    }
  });
}
