import { act, createElement, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { useField, useForm } from 'tagwright/react';
import * as components from 'tagwright/react/components';
import { defineForm } from 'tagwright/form';
import * as tagwrightVue from 'tagwright/vue';
import { createApp, h, nextTick } from 'vue';
import { $, mount, same, settle } from './support.js';

const person = defineForm({ name: 'Ada' });

/** Renders a React element as Testing Library does. Gives the function that unmounts it. */
export async function renderReact(element) {
  const root = createRoot(await mount('<div></div>'));
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  act(() => root.render(element));
  return () => act(() => root.unmount());
}

export function describeFrameworks() {
  it('renders in React, with its hooks', async () => {
    function App() {
      const model = useForm(person);
      const label = useField(model, 'name').value;
      return createElement('x-form', { model }, createElement('x-input', { name: 'name', label }));
    }
    const unmount = await renderReact(createElement(App));
    await settle();
    same($('x-input').label, 'Ada');
    unmount();
  });

  it('renders and updates every React component', async () => {
    const { Form, FieldArray, Input, ...others } = components;
    let rename;
    function App() {
      const [label, setLabel] = useState('Before');
      rename = setLabel;
      const open = label === 'After';
      const row = () => createElement(Input, { name: 'a', label });
      return createElement(
        Form,
        { defaultValues: { rows: [{ a: '1' }] } },
        createElement(FieldArray, { name: 'rows' }, row),
        Object.entries(others).map(([key, Each]) => createElement(Each, { key, label, open })),
      );
    }
    const unmount = await renderReact(createElement(App));
    await act(settle);
    await act(async () => rename('After'));
    await act(settle);
    const tags = [...document.querySelectorAll('x-form > form > *')];
    same(tags.filter((tag) => tag.hasUpdated).length, Object.keys(others).length + 1);
    same([$('x-input').label, $('x-dialog').open], ['After', true]);
    unmount();
  });

  it('renders in Vue, with its composables', async () => {
    const app = createApp({
      setup() {
        const model = tagwrightVue.useForm(person);
        return () => h('x-form', { model }, [h('x-input', { name: 'name', label: 'Name' })]);
      },
    });
    app.mount(await mount('<div></div>'));
    await nextTick();
    same($('x-form').model.values.name, 'Ada');
    app.unmount();
  });
}
