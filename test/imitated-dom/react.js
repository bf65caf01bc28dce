import { createElement as h, useActionState, useState } from 'react';
import {
  Button,
  Checkbox,
  FieldArray,
  Form,
  Input,
  Option,
  Select,
} from 'tagwright/react/components';
import { choose, errorOf, fill, getField, press, submit } from 'tagwright/testing';
import { renderReact } from './frameworks.js';
import { $, same, until } from './support.js';

export function describeReact() {
  describe('React', () => {
    it("runs a form's action and resets it, with no warning about act()", async () => {
      function App() {
        const [saved, setSaved] = useState('');
        const [typed, setTyped] = useState('');
        const onInput = ({ target }) => setTyped(target.value);
        return h(
          'form',
          { action: async (data) => setSaved([...data.values()].join()) },
          h('x-input', { name: 'a', label: 'A', required: true, onInput }),
          h('x-button', { name: 'do', value: 'save' }, 'Save'),
          h('p', null, `${typed}|${saved}`),
        );
      }
      const unmount = await renderReact(h(App));
      await submit('Save');
      same([$('main p').textContent, errorOf('A') !== ''], ['|', true]);
      await fill('A', 'Ada');
      await submit('Save');
      same([$('main p').textContent, $('x-input').value], ['Ada|Ada,save', '']);
      unmount();
    });

    it('fills controlled components and rows, and submits their typed values', async () => {
      const saved = [];
      function App() {
        const [name, setName] = useState('');
        const onChange = ({ target }) => setName(target.value.toUpperCase());
        return h(
          Form,
          { onSubmit: async ({ detail }) => void saved.push(detail.values) },
          h(Input, { name: 'name', label: 'Name', value: name, onChange }),
          h(
            Select,
            { name: 'food', label: 'Food' },
            h(Option, null, 'Fig'),
            h(Option, null, 'Kiwi'),
          ),
          h(Checkbox, { name: 'agrees', required: true }, 'Agree'),
          h(FieldArray, { name: 'rows' }, (index) =>
            h(Input, { name: 'a', label: `Row ${index}` }),
          ),
          h(Button, null, 'Save'),
        );
      }
      const unmount = await renderReact(h(App));
      await fill('Name', 'ada');
      await choose('Food', 'Kiwi');
      await press(/^Add/);
      await fill('Row 1', 'x');
      await submit('Save');
      same([saved, errorOf('Agree') !== ''], [[], true]);
      await fill('Agree', true);
      await submit('Save');
      same(saved, [{ rows: [{ a: '' }, { a: 'x' }], name: 'ADA', food: 'Kiwi', agrees: true }]);
      unmount();
    });

    it('keeps the values of a Form whose action refuses them', async () => {
      const save = async (_, data) => ({ errors: { name: `${data.get('name')} is taken.` } });
      function App() {
        const [result, action] = useActionState(save, undefined);
        const name = h(Input, { name: 'name', label: 'Name' });
        return h(Form, { action, result }, name, h(Button, null, 'Save'));
      }
      const unmount = await renderReact(h(App));
      await fill('Name', 'Ada');
      await submit('Save');
      await until(() => errorOf('Name'));
      same([errorOf('Name'), getField('Name').value], ['Ada is taken.', 'Ada']);
      unmount();
    });

    it('fills a controlled native input', async () => {
      function App() {
        const [value, setValue] = useState('');
        const onChange = ({ target }) => setValue(target.value.toUpperCase());
        return h('input', { 'aria-label': 'A', value, onChange });
      }
      const unmount = await renderReact(h(App));
      await fill('A', 'ada');
      same($('input').value, 'ADA');
      unmount();
    });
  });
}
