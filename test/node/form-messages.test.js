import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { describe, it } from 'node:test';
import { createForm, defineForm, loadLocale, setMessages, validators as v } from 'tagwright/form';
import { en as messages } from '../../dist/lib/src/form/messages/locales/en.js';
import { groupMessages } from '../../dist/lib/src/form/messages/locales/group-messages.js';
import { labels } from '../../dist/lib/src/form/messages/locales/labels.js';

const en = { ...messages, ...groupMessages, ...labels };

const languages = ['ar', 'de', 'es', 'fr', 'he', 'it', 'ja', 'nl', 'pl', 'pt', 'zh'];
const placeholders = (text) => (text.match(/{\w*}/g) ?? []).sort();
const say = (rule, value, locale) => rule(value, {}, { locale });

for (const language of languages) {
  const { default: catalogue } = await import(
    `../../dist/lib/src/form/messages/locales/${language}.js`
  );

  describe(`the ${language} catalogue`, () => {
    it('has every message, with its placeholders', () => {
      assert.deepEqual(Object.keys(catalogue).sort(), Object.keys(en).sort());
      for (const [key, message] of Object.entries(catalogue)) {
        const expected = placeholders(en[key].other ?? en[key]);
        for (const [form, text] of Object.entries(message.other ? message : { other: message })) {
          // A form that is for one number only may spell it out.
          const isSpeltOut =
            /^(ar|he)$/.test(language) && /zero|one|two/.test(form) && !text.includes('{');
          assert.deepEqual(placeholders(text), isSpeltOut ? [] : expected, `${key}.${form}`);
        }
      }
    });

    it('has every plural form of the language, where a message has forms', () => {
      const forms = new Intl.PluralRules(language).resolvedOptions().pluralCategories;
      for (const key of Object.keys(en).filter((key) => en[key].other)) {
        // "Zeichen" is its own plural.
        if (forms.length === 1 || (language === 'de' && key.endsWith('Length'))) continue;
        assert.deepEqual(Object.keys(catalogue[key]).sort(), forms.toSorted(), key);
      }
    });

    it('is marked as model-translated', async () => {
      const source = await readFile(
        new URL(`../../src/form/messages/locales/${language}.ts`, import.meta.url),
        'utf8',
      );
      assert.match(source, /^\/\/.*model-translated/);
    });

    it('is loaded on demand', async () => {
      assert.equal(say(v.required(), '', language), en.required);
      await loadLocale(language);
      assert.equal(say(v.required(), '', language), catalogue.required);
      assert.notEqual(catalogue.required, en.required);
    });
  });
}

describe('a message', () => {
  it('takes the plural form of its count', async () => {
    await loadLocale('pl');
    const words = [1, 2, 5, 22].map((count) =>
      say(v.maxLength(count), 'x'.repeat(30), 'pl').split(' ').at(-1),
    );
    assert.deepEqual(words, ['znak.', 'znaki.', 'znaków.', 'znaki.']);
  });

  it('writes numbers, days and lists the local way', async () => {
    await loadLocale('de');
    assert.match(say(v.between(1999, 12345.5), 0, 'de'), /1999 bis 12\.345,5/);
    assert.match(say(v.dateAfter('2025-03-01'), '2020-01-01', 'de'), /01\.03\.2025/);
    assert.match(say(v.fileType('.png,.pdf'), 'text', 'de'), /\.png oder \.pdf/);
  });

  it('is in English for a language that has none, or for a broken tag', async () => {
    for (const locale of ['fi', 'not a tag', 'constructor', '']) {
      await loadLocale(locale);
      assert.equal(say(v.required(), '', locale), en.required);
    }
  });

  it('follows setLocale', async () => {
    await loadLocale('fr');
    const form = createForm({ name: '' }, { validators: { name: 'required' } });
    form.setLocale('fr_CA');
    assert.equal(form.errors.name, 'Remplissez ce champ.');
  });

  it('can be reworded for the app, by language or region, or in a new language', async () => {
    await loadLocale('es');
    setMessages('es', { email: 'General', url: 'General' });
    setMessages('es-MX', { email: 'Regional' });
    setMessages('sv', { minLength: ({ count }) => `Minst ${count}` });
    assert.deepEqual(
      [
        say(v.email(), 'x', 'es-MX'),
        say(v.url(), 'x', 'es-MX'),
        say(v.email(), 'x', 'es'),
        say(v.minLength(2), 'x', 'sv'),
        say(v.email(), 'x', 'en'),
      ],
      ['Regional', 'General', 'General', 'Minst 2', en.email],
    );
  });

  it('can be reworded for one field, ahead of the app', async () => {
    setMessages('en-NZ', { required: 'App' });
    const definition = defineForm(
      { name: '', terms: false, city: '', ages: [0] },
      {
        validators: { name: 'min=3', terms: 'required', city: 'required' },
        messages: {
          name: { minLength: '{count} or more' },
          terms: { required: 'Agree' },
          'ages.*': { number: 'Digits', invalid: 'Odd' },
        },
      },
    );
    const { errors } = await definition.parse({ name: 'A', ages: ['x', {}] }, { locale: 'en-NZ' });
    assert.deepEqual(errors, {
      name: '3 or more',
      terms: 'Agree',
      city: 'App',
      'ages.0': 'Digits',
      'ages.1': 'Odd',
    });
  });
});
