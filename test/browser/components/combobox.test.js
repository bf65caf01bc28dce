import { expect, nextFrame } from '@open-wc/testing';
import 'tagwright/components/combobox';
import 'tagwright/components/form';
import { XOption } from 'tagwright/components/option';
import { setMessages } from 'tagwright/form';
import { isFirefox } from '../support/browser.js';
import { until } from '../support/time.js';
import {
  announcements,
  click,
  compose,
  errorOf,
  focusedNode,
  hover,
  mount,
  namesOf,
  part,
  parts,
  press,
  record,
  setLanguage,
  settle,
  type,
  typesOf,
  withRole,
} from './support.js';

const countries = `
  <x-option value="ne">Niger</x-option>
  <x-option value="ng">Nigeria</x-option>
  <x-option value="no" disabled>Norway</x-option>
  <x-option value="de">Germany</x-option>
  <x-option value="ci">Côte d’Ivoire</x-option>`;

describe('x-combobox', () => {
  let form, combobox, input, submits;
  const textsOf = (name) => parts(combobox, name).map((element) => element.textContent.trim());
  const active = () => input.ariaActiveDescendantElement?.textContent.trim();
  const isOpen = () => part(combobox, 'popup').matches(':popover-open');
  const sent = () => new FormData(form.form).getAll('place');

  async function start(attributes = '', children = countries, properties = {}) {
    form = await mount(`<x-form>
      <x-combobox name="place" label="Place" ${attributes}>${children}</x-combobox>
      <button>Send</button>
    </x-form>`);
    combobox = Object.assign(form.firstElementChild, properties);
    input = part(combobox, 'control');
    submits = record(form, 'x-submit');
    combobox.focus();
  }

  async function retype(text) {
    input.select();
    await type(text);
  }

  it('is a named combobox with a named list', async () => {
    await start('value="de"');
    const node = await focusedNode();
    expect(node).to.include({ role: 'combobox', name: 'Place', value: 'Germany' });
    expect([node.autocomplete, Boolean(node.expanded)]).to.eql(['list', false]);
    await press('ArrowDown');
    expect(await withRole('combobox')).to.have.nested.property('0.expanded', true);
    expect(await namesOf('listbox')).to.eql(['Place']);
    const options = await withRole('option');
    expect(options.filter(({ selected }) => selected).map(({ name }) => name)).to.eql(['Germany']);
    expect(options.filter(({ disabled }) => disabled).map(({ name }) => name)).to.eql(['Norway']);
    expect(await announcements()).to.eql(['5 options']);
  });

  describe('keys', () => {
    it('arrows open the list, pass over disabled options and wrap', async () => {
      await start();
      const seen = [];
      for (const key of ['Down', 'Down', 'Down', 'Down', 'Down', 'Up']) {
        await press(`Arrow${key}`);
        seen.push(active());
      }
      expect(seen.join()).to.equal('Niger,Nigeria,Germany,Côte d’Ivoire,Niger,Côte d’Ivoire');
      await press('Escape', 'ArrowUp');
      expect([active(), combobox.value]).to.eql(['Côte d’Ivoire', '']);
    });

    it('Alt and an arrow open and close it without moving', async () => {
      await start();
      const events = record(combobox, 'x-open', 'x-close');
      await press('Alt+ArrowDown');
      expect([isOpen(), active()]).to.eql([true, undefined]);
      await press('Alt+ArrowUp');
      expect(typesOf(events)).to.eql(['x-open', 'x-close']);
    });

    it('Home, End, Left and Right go back to the text', async () => {
      await start();
      await type('ger');
      for (const [key, caret] of Object.entries({ Home: 0, ArrowRight: 1, End: 3, ArrowLeft: 2 })) {
        await press('ArrowDown', key);
        expect([active(), input.selectionStart]).to.eql([undefined, caret]);
      }
    });

    it('Enter takes the best match with one input and one change, and only then submits', async () => {
      await start();
      const events = record(form, 'input', 'change');
      await type('ger');
      expect(events).to.eql([]);
      await press('Enter');
      expect([sent(), input.value, isOpen(), submits]).to.eql([['de'], 'Germany', false, []]);
      expect(typesOf(events)).to.eql(['input', 'change']);
      await press('Enter');
      expect(submits[0].detail.values).to.eql({ place: 'de' });
    });

    it('Tab takes an option that was arrowed to, but not one that was only offered', async () => {
      await start();
      await type('ger');
      await press('Tab');
      expect(combobox.value).to.equal('');
      await press('Shift+Tab', 'ArrowDown', 'ArrowDown', 'Tab');
      expect([combobox.value, (await focusedNode()).name]).to.eql(['ne', 'Send']);
    });

    it('Escape closes the list, then restores the text, and only then closes a dialog', async () => {
      const dialog = await mount(
        `<dialog><x-combobox value="de">${countries}</x-combobox></dialog>`,
      );
      dialog.showModal();
      combobox = dialog.firstElementChild;
      input = part(combobox, 'control');
      await retype('ni');
      await press('Escape');
      expect([isOpen(), input.value]).to.eql([false, 'ni']);
      await press('Escape');
      expect([dialog.open, input.value]).to.eql([true, 'Germany']);
      await press('Escape');
      expect(dialog.open).to.equal(false);
    });

    it('searches during a composition, and leaves its Enter alone', async () => {
      await start('', '', { options: ['日本', '中国'] });
      await compose('に', '日本');
      expect([textsOf('option'), combobox.value, submits]).to.eql([['日本'], '', []]);
    });

    it('do nothing while read-only', async () => {
      await start('readonly value="de"');
      await press('ArrowDown');
      await click(input);
      expect([isOpen(), sent()]).to.eql([false, ['de']]);
    });
  });

  it('works by pointer, also inside a label', async () => {
    const label = await mount(`<label>Place <x-combobox>${countries}</x-combobox></label>`);
    combobox = label.firstElementChild;
    input = part(combobox, 'control');
    await click(part(combobox, 'toggle'));
    await click(parts(combobox, 'option')[2]);
    await hover(parts(combobox, 'option')[1]);
    expect([combobox.value, active()]).to.eql(['', 'Nigeria']);
    await click(parts(combobox, 'option')[1]);
    expect([combobox.value, isOpen(), combobox.matches(':focus')]).to.eql(['ng', false, true]);
    await click(input);
    await type('iv');
    expect(textsOf('option')).to.eql(['Côte d’Ivoire']);
    await click(part(combobox, 'toggle'));
    expect(isOpen()).to.equal(false);
  });

  describe('filtering', () => {
    it('ignores case and accents, and marks the match', async () => {
      const marks = {
        Tromsø: ['MSO', 'msø'],
        Łódź: ['lod', 'Łód'],
        Großenhain: ['osse', 'oße'],
        Diyarbakır: ['kir', 'kır'],
        İzmir: ['iz', 'İz'],
        'Cafe\u0301 Ost': ['fé', 'fe\u0301'],
        Οδός: ['ΟΔΟΣ', 'Οδός'],
        '🙂 <b>(a+': ['<b>(A', '<b>(a'],
        Tokyo: ['ｔｏｋ', 'Tok'],
      };
      await start('', '', { options: Object.keys(marks) });
      for (const [label, [query, mark]] of Object.entries(marks)) {
        input.select();
        document.execCommand('insertText', false, query);
        await settle();
        expect([textsOf('option'), textsOf('match')]).to.eql([[label], [mark]]);
      }
    });

    it('ranks by where the match is', async () => {
      await start('', '', { options: ['Finland', 'Far Land', 'Landing', 'Sea', 'Land'] });
      await type('land');
      expect(await namesOf('option')).to.eql(['Land', 'Landing', 'Far Land', 'Finland']);
      await type('z');
      expect(await announcements()).to.eql(['No matches']);
    });

    it('keeps groups in order, and offers the best match among them', async () => {
      await start(
        '',
        `<optgroup label="North"><option>Finland</option></optgroup>
        <x-optgroup label="Closed" disabled><x-option>Land</x-option></x-optgroup>
        <optgroup label="Empty"><option>Sea</option></optgroup>
        <optgroup label="Other"><option>Landing</option><option hidden>Lands</option></optgroup>`,
      );
      await type('land');
      // Firefox makes a group of any popover.
      const popover = isFirefox ? [''] : [];
      expect(await namesOf('group')).to.eql([...popover, 'North', 'Closed', 'Other']);
      expect([textsOf('option'), active()]).to.eql([['Finland', 'Land', 'Landing'], 'Landing']);
    });
  });

  describe('on leaving', () => {
    it('takes text that names an option', async () => {
      await start();
      await type(" cote d'ivoire");
      await press('Tab');
      expect([combobox.value, input.value]).to.eql(['ci', 'Côte d’Ivoire']);
    });

    for (const text of ['Germ', 'Norway', 'Twin']) {
      it(`keeps "${text}" as an error, in place of the old choice`, async () => {
        await start('value="ne"', `${countries}<option value="1">Twin<option value="2">Twin`);
        combobox.addEventListener('change', () => (combobox.value = combobox.values));
        await retype(text);
        await press('Tab');
        expect([sent(), input.value, combobox.validity.badInput]).to.eql([[''], text, true]);
        expect(errorOf(combobox)).to.equal('Choose an option from the list.');
        form.form.reset();
        expect([input.value, combobox.validity.valid]).to.eql(['Niger', true]);
      });
    }

    it('lets a script clear text that was refused', async () => {
      await start();
      await type('zz');
      await press('Tab');
      combobox.value = null;
      await settle();
      expect([input.value, combobox.validity.valid]).to.eql(['', true]);
    });

    it('clears the value if the text was cleared', async () => {
      await start('value="ne"');
      input.select();
      await press('Backspace', 'Tab');
      expect([combobox.value, combobox.validity.valid]).to.eql(['', true]);
    });

    it('is what a submit from script goes by', async () => {
      await start('value="ne"');
      await retype('germ');
      form.requestSubmit();
      await type('any');
      expect(submits).to.eql([]);
      form.requestSubmit();
      await settle();
      expect(submits[0].detail.formData.get('place')).to.equal('de');
    });
  });

  it('takes free text as it is, unless it names an option', async () => {
    await start('free-text');
    await type('Nig');
    await press('Enter');
    expect([combobox.value, submits]).to.eql(['Nig', []]);
    await type('er');
    await press('Tab');
    expect(combobox.value).to.equal('ne');
  });

  describe('options', () => {
    it('may arrive after the value, and are kept current', async () => {
      await start('', '', { value: 7 });
      expect(sent()).to.eql(['7']);
      combobox.innerHTML = '<x-option value="7">Seven</x-option>';
      await settle();
      expect(input.value).to.equal('Seven');
      await press('ArrowDown');
      combobox.firstChild.firstChild.data = 'Sieben';
      await settle();
      expect([input.value, active()]).to.eql(['Sieben', 'Sieben']);
    });

    it('give a default at once', async () => {
      await start();
      combobox.children[1].setAttribute('selected', '');
      expect(combobox.value).to.equal('ng');
      await settle();
      expect(sent()).to.eql(['ng']);
    });

    it('may be defined late and under another name', async () => {
      await start('value="a"', '<late-option value="a">Late</late-option>');
      XOption.define('late-option');
      await settle();
      expect(input.value).to.equal('Late');
    });

    it('are refused with the cause if they are malformed', async () => {
      await start();
      expect(() => (combobox.options = 'a')).to.throw(/<x-combobox>'s options must be an array/);
      expect(() => (combobox.options = ['a', { id: 1 }])).to.throw(/item 1 has no value/);
    });
  });

  it('tells an ancestor that captures of nothing but the choice, with the form up to date', async () => {
    await start('required');
    const seen = [];
    const listener = () => seen.push([sent(), combobox.validity.valid]);
    document.addEventListener('input', listener, true);
    await type('germ');
    await press('Enter');
    document.removeEventListener('input', listener, true);
    expect(seen).to.eql([[['de'], true]]);
  });

  it('closes when it is disabled', async () => {
    await start();
    await press('ArrowDown');
    combobox.disabled = true;
    await settle();
    expect([isOpen(), sent()]).to.eql([false, []]);
  });

  describe('multiple', () => {
    it('adds by typing, and never takes a choice away by that', async () => {
      await start('multiple value="de"');
      await type('nigeria');
      await press('Enter');
      expect([sent(), textsOf('tag')]).to.eql([
        ['de', 'ng'],
        ['Germany', 'Nigeria'],
      ]);
      expect([input.value, await announcements()]).to.eql(['', ['Nigeria added.']]);
      await type('germ');
      await press('Enter');
      expect(form.values).to.eql({ place: ['de', 'ng'] });
      expect(await announcements()).to.eql(['Germany has already been added.']);
    });

    it('ticks and unticks with the list open', async () => {
      await start('multiple');
      await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter', 'ArrowUp', 'Enter');
      expect([combobox.values, isOpen()]).to.eql([['ng'], true]);
      expect(await withRole('listbox')).to.have.nested.property('0.multiselectable', true);
      const ticked = (await withRole('option')).filter(({ selected }) => selected);
      expect(ticked.map(({ name }) => name)).to.eql(['Nigeria']);
      await press('Tab');
      expect(combobox.values).to.eql(['ng']);
    });

    it('removes chips by keyboard, and follows the model', async () => {
      await start('multiple');
      form.model.setValue('place', ['ne', 'de']);
      await press('Backspace');
      expect((await focusedNode()).name).to.equal('Remove Germany');
      await press('Backspace');
      expect(form.values).to.eql({ place: ['ne'] });
    });
  });

  describe('a source', () => {
    let requests;
    const source = (query, { signal }) =>
      new Promise((resolve, reject) => requests.push({ query, signal, resolve, reject }));
    const oslo = { value: 'osl', label: 'Oslo' };

    async function answer(options, request = requests.at(-1)) {
      request.resolve(options);
      await settle();
    }

    beforeEach(() => (requests = []));

    it('is not asked until typing pauses', async () => {
      await start('debounce="60000"', '', { source });
      await type('os');
      expect([requests, await announcements()]).to.eql([[], ['Loading']]);
      combobox.debounce = 1;
      await type('l');
      await until(() => requests.length);
      expect(requests.map(({ query }) => query)).to.eql(['osl']);
    });

    it('has an old request aborted, and an old answer never shown', async () => {
      await start('debounce="0"', '', { source });
      await type('o');
      await answer(['Old']);
      await type('sl');
      expect(textsOf('option')).to.eql([]);
      expect(requests.slice(1).map(({ signal }) => signal.aborted)).to.eql([true, false]);
      await press('Enter');
      await answer([oslo]);
      await answer(['Stale'], requests[1]);
      expect([textsOf('option'), active(), submits]).to.eql([['Oslo'], 'Oslo', []]);
      expect(await announcements()).to.eql(['1 option']);
    });

    it('is aborted on closing and on removal', async () => {
      await start('debounce="0"', '', { source });
      await press('ArrowDown', 'Escape');
      expect(requests[0].signal.aborted).to.equal(true);
      await type('o');
      combobox.remove();
      expect(requests[1].signal.aborted).to.equal(true);
    });

    it('may fail, and is asked again by an arrow', async () => {
      await start('', '', { source });
      const [log, logged] = [console.error, []];
      console.error = (...parts) => logged.push(parts.join(' '));
      await press('ArrowDown');
      requests[0].reject(new Error('Offline'));
      await settle();
      console.error = log;
      expect(await announcements()).to.eql(['The options could not be loaded.']);
      expect(logged.join()).to.match(/<x-combobox>.*Offline/);
      await press('ArrowDown');
      await answer([oslo]);
      expect(active()).to.equal('Oslo');
    });

    it('has the labels of choices remembered, and those of defaults given', async () => {
      await start('multiple debounce="0" value="ne"', countries, { source });
      await type('o');
      await answer([oslo]);
      await press('Enter', 'ArrowDown');
      await answer(['Other']);
      expect([textsOf('tag'), textsOf('option')]).to.eql([['Niger', 'Oslo'], ['Other']]);
    });

    it('is not needed for the labels that are restored on going Back', async () => {
      await start('debounce="0"', '', { source });
      const { setFormValue } = combobox.internals;
      let saved;
      combobox.internals.setFormValue = (value, state) =>
        setFormValue.call(combobox.internals, value, (saved = state));
      await type('o');
      await answer([oslo]);
      await press('Enter');
      await start('', '', { source });
      combobox.formStateRestoreCallback(saved, 'restore');
      await settle();
      expect([sent(), input.value]).to.eql([['osl'], 'Oslo']);
    });

    it('is waited for by text that was left before it answered', async () => {
      await start('debounce="0"', '', { source });
      await type('oslo');
      await press('Tab');
      expect(combobox.validity.valid).to.equal(false);
      await answer([oslo]);
      expect([combobox.value, input.value, errorOf(combobox)]).to.eql(['osl', 'Oslo', '']);
    });
  });

  describe('with 10,000 options', () => {
    const options = Array.from({ length: 10_000 }, (_, index) => `Part ${index + 1}`);

    function isOnView(row) {
      const [inner, outer] = [row, part(combobox, 'listbox')].map((element) =>
        element.getBoundingClientRect(),
      );
      return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
    }

    it('draws few rows, and opens at the choice', async () => {
      await start('value="Part 9000" style="--x-option-height: 2.93em"', '', { options });
      await press('ArrowDown');
      const row = input.ariaActiveDescendantElement;
      expect([row.ariaPosInSet, row.ariaSetSize, isOnView(row)]).to.eql(['9000', '10000', true]);
      expect(parts(combobox, 'option').length).to.be.below(40);
    });

    it('pages, and keeps the active row while it is scrolled away', async () => {
      await start('', '', { options });
      await press('ArrowDown', 'PageDown', 'PageDown');
      const row = input.ariaActiveDescendantElement;
      expect([Number(row.ariaPosInSet) > 8, isOnView(row)]).to.eql([true, true]);
      await press('PageUp', 'PageUp');
      part(combobox, 'listbox').scrollTop = 1e6;
      await nextFrame();
      await nextFrame();
      expect([active(), textsOf('option').at(-1)]).to.eql(['Part 1', 'Part 10000']);
      await type('part 1');
      expect(isOnView(input.ariaActiveDescendantElement)).to.equal(true);
    });
  });

  it('follows the language', async () => {
    setMessages('de', { noOptions: 'Keine Treffer' });
    await start();
    await setLanguage(form, 'de');
    await type('zz');
    expect(part(combobox, 'status').textContent).to.equal('Keine Treffer');
  });
});
