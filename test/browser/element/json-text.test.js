import { expect } from '@open-wc/testing';
import { XElement } from 'tagwright';
import { mountFresh } from '../support/elements.js';

it('JSON text that is assigned to a property is read as its attribute would be', async () => {
  const element = await mountFresh(
    class extends XElement {
      static properties = {
        rows: { type: Array },
        text: {},
        data: { type: Object, attribute: false },
      };
    },
  );
  Object.assign(element, { rows: '[1]', text: '[1]', data: '[1]' });
  expect([element.rows, element.text, element.data]).to.eql([[1], '[1]', '[1]']);
  expect(() => (element.rows = '[1')).to.throw(/cannot read its rows attribute/);
});
