/* global jest */
// The set-up comes after the tags here, and twice.
import 'tagwright/components/button';
import 'tagwright/components/combobox';
import 'tagwright/components/form';
import 'tagwright/components/input';
import { createForm } from 'tagwright/form';
import { choose, fill, getField, press, submit } from 'tagwright/testing';
import { $, failOnReports, refusal, same } from './support.js';

const runner = globalThis.vi ?? jest;
const later = (value) => new Promise((resolve) => setTimeout(resolve, 1000, value));

function mountForm(onSubmit) {
  document.body.innerHTML = `<main><x-form><x-input name="name" label="Name"></x-input>
    <x-combobox name="city" label="City"></x-combobox><x-button>Send</x-button></x-form></main>`;
  $('x-form').model = createForm({ name: '', city: '' }, { onSubmit });
  $('x-combobox').source = () => later([{ value: 'osl', label: 'Oslo' }]);
}

describe('a late set-up', () => {
  failOnReports();

  it('is asked for by the helpers, and then works', async () => {
    same(
      await refusal(() => getField('Name')),
      "In jsdom and happy-dom, first import 'tagwright/testing/setup'.",
    );
    await import('tagwright/testing/setup');
    const { FormData } = window;
    runner.resetModules();
    await import('tagwright/testing/setup');
    same(window.FormData === FormData, true);
  });

  describe('with fake timers', () => {
    beforeEach(() => void runner.useFakeTimers());
    afterEach(() => void runner.useRealTimers());

    it('waits for a slow source and a slow handler', async () => {
      const saved = [];
      mountForm(async (values) => void saved.push(await later(values)));
      await fill('Name', 'Ada');
      await choose('City', 'Oslo');
      await submit('Send');
      same(saved, [{ name: 'Ada', city: 'osl' }]);
    });

    it('leaves a form busy after press(), and says so if submit() never ends', async () => {
      mountForm(() => new Promise(() => {}));
      await press('Send');
      same($('x-form').model.isSubmitting, true);
      same(
        await refusal(() => submit('Send')),
        'The button "Send" began a submit that has not ended. Use press() to test a busy form.',
      );
    });
  });
});
