import { expect } from '@open-wc/testing';
import 'tagwright/components/checkbox-group';
import 'tagwright/components/combobox';
import 'tagwright/components/select';
import 'tagwright/components/tag-input';
import { idle } from '../support/time.js';
import { mountForm, sent } from './support.js';

const each = (tag) =>
  ['x,y', 'b', 'c'].map((value) => `<${tag} value="${value}">${value}</${tag}>`).join('');

describe('A list as the default value', () => {
  for (const [tag, attributes, children] of [
    ['x-select', 'multiple', each('x-option')],
    ['x-combobox', 'multiple', each('x-option')],
    ['x-checkbox-group', '', each('x-checkbox')],
    ['x-tag-input', '', ''],
  ]) {
    it(`is what <${tag}> sends at first and straight after a reset`, async () => {
      const { host, field } = await mountForm(
        `<${tag} name="a" ${attributes}>${children}</${tag}>`,
      );
      const control = field('a');
      control.defaultValue = ['x,y', 'c'];
      await idle();
      expect(sent(host)).to.equal('a=x,y&a=c');

      control.typedValue = ['b'];
      // As a framework does with each render.
      control.defaultValue = ['x,y', 'c'];
      expect(sent(host)).to.equal('a=b');

      host.reset();
      expect(sent(host)).to.equal('a=x,y&a=c');
      await idle();
      expect([host.values, host.model.isDirty]).to.eql([{ a: ['x,y', 'c'] }, false]);
    });
  }
});
