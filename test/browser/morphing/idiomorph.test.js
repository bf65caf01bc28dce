import { expect, fixture } from '@open-wc/testing';
import { Idiomorph } from 'idiomorph';
import { morphSuite } from './morph-suite.js';
import { controls, settle } from './support.js';

morphSuite((root, markup) => Idiomorph.morph(root, markup, { morphStyle: 'innerHTML' }));

it('ignoreActiveValue spares the control that has focus, and no other', async () => {
  const markup = '<x-input value="p"></x-input><x-input value="p"></x-input>';
  const root = await fixture(`<div>${markup}</div>`);
  for (const control of root.children) await controls[0].edit(control);
  Idiomorph.morph(root, markup, { morphStyle: 'innerHTML', ignoreActiveValue: true });
  await settle();
  expect([...root.children].map(({ value }) => value)).to.eql(['p', 'q']);
  expect(root.lastElementChild.childNodes.length).to.equal(0);
});
