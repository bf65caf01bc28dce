import { expect } from '@open-wc/testing';
import React from 'react';
import { defineForm } from 'tagwright/form';
import { useClientProps, useForm } from 'tagwright/react';
import { hydrateInPlace, sampleOf, tags } from './samples.jsx';
import { click, defineTags, find, named, press, rendered, serve, type } from './support.jsx';

describe('Hydrating before any tag is defined', () => {
  // One test, since a page cannot take a definition back.
  it('keeps every tag and what was typed, and hands over the model later', async () => {
    const logIn = defineForm({ user: '', city: 'Oslo' });
    const sent = [];
    function App() {
      const form = useForm(logIn, { onSubmit: (values) => sent.push(values) });
      return (
        <x-form {...useClientProps('x-form', { model: form })}>
          <x-input label="User">
            <input name="user" />
          </x-input>
          <x-input name="city" label="City" />
          <x-button>Go</x-button>
        </x-form>
      );
    }
    const page = await serve(<App />);
    await click(named('user'));
    await type('al');
    await hydrateInPlace(page);
    for (const tag of tags) await hydrateInPlace(await serve(sampleOf(tag)));
    expect(customElements.get('x-form')).to.equal(undefined);

    await defineTags(...tags);
    await rendered();
    expect(find(':not(:defined)')).to.equal(null);
    named('user').focus();
    await press('Enter');
    expect(sent).to.eql([{ user: 'al', city: 'Oslo' }]);
  });
});
