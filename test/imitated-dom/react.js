import { createElement as h, useState } from 'react';
import { errorOf, fill, submit } from 'tagwright/testing';
import { renderReact } from './frameworks.js';
import { $, same } from './support.js';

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
