import { expect } from '@open-wc/testing';
import 'tagwright/components/form';
import 'tagwright/components/tag-input';
import { setMessages, validators } from 'tagwright/form';
import {
  announcements,
  centreOf,
  click,
  compose,
  errorOf,
  focusedNode,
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

describe('x-tag-input', () => {
  let form, tags, input, submits;
  const chips = () => parts(tags, 'tag').map((chip) => chip.textContent.trim());
  const sent = () => new FormData(form.form).getAll('tags');
  const focusedName = async () => (await focusedNode()).name;

  async function start(attributes = '', formAttributes = '') {
    form = await mount(`<x-form ${formAttributes}>
      <x-tag-input name="tags" label="Tags" ${attributes}></x-tag-input><button>Send</button>
    </x-form>`);
    tags = form.firstElementChild;
    input = part(tags, 'control');
    submits = record(form, 'x-submit');
    tags.focus();
  }

  /** Through the real clipboard. */
  async function paste(text, html) {
    const fill = (event) => {
      event.clipboardData.setData('text/plain', text);
      if (html) event.clipboardData.setData('text/html', html);
      event.preventDefault();
    };
    addEventListener('copy', fill, { once: true });
    await press('Control+c', 'Control+v');
  }

  it('takes its default from the attribute, and sends one entry a tag', async () => {
    await start(`value='red, "black, matt",,red'`);
    expect(chips()).to.eql(['red', 'black, matt']);
    expect(sent()).to.eql(['red', 'black, matt']);
    expect(form.values).to.eql({ tags: ['red', 'black, matt'] });
    expect(await namesOf('textbox')).to.eql(['Tags']);
    expect(await withRole('listitem')).to.have.length(2);
    expect(await announcements()).to.eql(['Selected: red and black, matt.']);
  });

  it('adds on Enter with one input and one change, and submits on the next', async () => {
    await start();
    const events = record(form, 'input', 'change');
    await type(' deep  blue ');
    expect(events).to.eql([]);
    await press('Enter');
    expect([tags.value, input.value, submits.length]).to.eql([['deep blue'], '', 0]);
    expect(typesOf(events)).to.eql(['input', 'change']);
    expect(await announcements()).to.eql(['deep blue added.']);
    await press('Enter');
    expect(submits).to.have.length(1);
  });

  it('submits a form of which it is the only field', async () => {
    await start();
    form.querySelector('button').remove();
    await press('Enter');
    expect(submits).to.have.length(1);
  });

  it('adds on any kind of comma, and adds nothing for a comma alone', async () => {
    await start();
    await type(',a,b，c،d、e');
    expect([tags.value, input.value]).to.eql([['a', 'b', 'c', 'd'], 'e']);
  });

  it('leaves a composition and its Enter alone, and then splits it', async () => {
    await start();
    await compose('に', '日本');
    expect([tags.value, input.value, submits.length]).to.eql([[], '日本', 0]);
    await compose('、', '、ちゅう', '、中国');
    expect([tags.value, input.value]).to.eql([['日本'], '中国']);
  });

  it('points out a duplicate, whatever its case', async () => {
    await start('value="Red"');
    const events = record(tags, 'change');
    await type('rED,');
    expect([tags.value, input.value, events]).to.eql([['Red'], '', []]);
    expect(await announcements()).to.eql(['Red has already been added.']);
    expect(getComputedStyle(part(tags, 'tag')).borderStyle).to.equal('dashed');
  });

  describe('pasting', () => {
    const lists = {
      'a column': ['a b\r\nc\r\n\r\n', ['a b', 'c']],
      'a row with commas in its cells': ['Paris, FR\t\tOslo, NO', ['Paris, FR', 'Oslo, NO']],
      'quoted cells': ['"two\nlines"\n"5"" nail"\n6" nail', ['two lines', '5" nail', '6" nail']],
      'a sentence': ['a, b; c؛ d；e', ['a', 'b', 'c', 'd', 'e']],
      bullets: ['•\tone\n- two\n-3', ['one', 'two', '-3']],
      'unseen characters': ['\ufeffa\u00a0,\u200b\u202ae\u0301\u202c', ['a', 'é']],
      markup: ['<b>a</b>,<i>', ['<b>a</b>', '<i>']],
    };
    for (const [name, [text, expected]] of Object.entries(lists)) {
      it(`splits ${name}`, async () => {
        await start();
        await paste(text);
        expect([tags.value, chips(), input.value]).to.eql([expected, expected, '']);
      });
    }

    it('keeps the commas in a column that comes from a table', async () => {
      await start();
      await paste('Paris, FR\nOslo, NO', '<table><tr><td>Paris, FR<tr><td>Oslo, NO</table>');
      expect(tags.value).to.eql(['Paris, FR', 'Oslo, NO']);
    });

    for (const text of [
      '"Sales, North" <a@example.com>, Support <b@example.com>',
      'Sales, North <a@example.com>; Support, South <b@example.com>',
      'To: a@example.com,\r\n\tb@example.com',
      'mailto:a@example.com b@example.com',
    ]) {
      it(`finds the addresses in ${JSON.stringify(text)}`, async () => {
        await start('type="email"');
        await paste(text);
        if (input.value) await press('Enter');
        expect(tags.value).to.eql(['a@example.com', 'b@example.com']);
      });
    }

    it('drops no address that stands beside a named one', async () => {
      await start('type="email"');
      await paste('a@example.com, Support <b@example.com>; c@example.com');
      expect(tags.value).to.eql(['a@example.com', 'b@example.com', 'c@example.com']);
    });

    it('leaves one word as text, and keeps typed text ahead of a list', async () => {
      await start('value="a"');
      await paste('word');
      expect([tags.value, input.value]).to.eql([['a'], 'word']);
      const events = record(tags, 'input', 'change');
      await paste('A,b,B');
      expect(tags.value).to.eql(['a', 'word', 'b']);
      expect(typesOf(events)).to.eql(['input', 'change']);
      expect(await announcements()).to.eql(['2 items added. 2 duplicates skipped.']);
    });
  });

  describe('text that is still being typed', () => {
    it('becomes a tag on leaving', async () => {
      await start();
      await type('last');
      await press('Tab');
      expect([tags.value, input.value]).to.eql([['last'], '']);
    });

    it('is sent by a submit that does not move focus', async () => {
      await start('required');
      await type('last');
      form.requestSubmit();
      await settle();
      expect(submits[0].detail.values).to.eql({ tags: ['last'] });
      expect(submits[0].detail.formData.getAll('tags')).to.eql(['last']);
    });

    it('does not cost the click on Submit when its chip starts a line', async () => {
      await start('style="width: 14em"');
      await type('wide '.repeat(9));
      // The chip fills the line, and the input goes to the next.
      const before = tags.offsetHeight;
      await click(centreOf(form.querySelector('button')));
      expect(submits).to.have.length(1);
      expect(tags.offsetHeight).to.be.at.least(before + 24);
    });

    it('outlasts an echo, but not a new value or a reset', async () => {
      await start('value="a"');
      await type('x');
      tags.value = ['a'];
      await settle();
      expect(input.value).to.equal('x');
      form.model.setValue('tags', ['b', 1]);
      await settle();
      expect([chips(), input.value]).to.eql([['b', '1'], '']);
      await type('y');
      form.form.reset();
      expect([chips(), input.value, sent()]).to.eql([['a'], '', ['a']]);
    });
  });

  describe('chips', () => {
    it('are reached and then removed by Backspace', async () => {
      await start('value="a,b"');
      await type('x');
      await press('Backspace', 'Backspace');
      expect([tags.value, await focusedName()]).to.eql([['a', 'b'], 'Remove b']);
      await press('Backspace');
      expect([tags.value, await focusedName()]).to.eql([['a'], 'Remove a']);
      expect(await announcements()).to.eql(['b removed.']);
      await press('Backspace');
      expect([tags.value, await focusedName()]).to.eql([[], 'Tags']);
    });

    for (const [dir, back, on] of [
      ['ltr', 'ArrowLeft', 'ArrowRight'],
      ['rtl', 'ArrowRight', 'ArrowLeft'],
    ]) {
      it(`are walked by the arrows, Home and End (${dir})`, async () => {
        await start('value="a,b,c"', `dir="${dir}"`);
        const names = [];
        for (const key of [back, back, on, on, back, 'Home', back, 'End', back, 'Escape']) {
          await press(key);
          names.push((await focusedName()).replace('Remove ', ''));
        }
        expect(names.join(' ')).to.equal('c b c Tags c a a Tags c Tags');
      });
    }

    it('are removed by Delete, Enter, Space and a click, none of which submits', async () => {
      await start('value="a,b,c,d,e"');
      await press('ArrowLeft', 'Home', 'Delete');
      expect(await focusedName()).to.equal('Remove b');
      await press('Enter', 'ArrowLeft', 'Space');
      await click(part(tags, 'remove'));
      expect([tags.value, submits.length, await focusedName()]).to.eql([['d'], 0, 'Tags']);
    });

    it('pass typing on to the input, and are no tab stop', async () => {
      await start('value="a"');
      await press('ArrowLeft', 'z');
      expect(input.value).to.equal('z');
      await press('Backspace', 'ArrowLeft', 'Tab');
      expect(await focusedName()).to.equal('Send');
    });

    it('hand focus to the input when a script removes them', async () => {
      await start('value="a,b"');
      await press('ArrowLeft');
      tags.value = ['a'];
      expect(await focusedName()).to.equal('Tags');
    });

    it('cannot be changed while read-only', async () => {
      await start('value="a" readonly');
      await press('Backspace', 'Backspace');
      await paste('b,c');
      expect([parts(tags, 'remove'), sent()]).to.eql([[], ['a']]);
    });
  });

  it('counts tags for rules', async () => {
    await start('required rules="min=2,max=3"');
    const messages = [[], ['long'], ['a', 'b'], [...'abcd']].map((value) => {
      tags.value = value;
      return tags.validationMessage;
    });
    expect(messages).to.eql([
      'Fill in this field.',
      'Give at least 2 items.',
      '',
      'Give at most 3 items.',
    ]);
  });

  it('marks and names a tag that fails', async () => {
    await start();
    tags.tagValidator = validators.maxLength(3);
    await type('ok,too long');
    await press('Tab');
    expect(parts(tags, 'invalid-tag').map((chip) => chip.textContent.trim())).to.eql(['too long']);
    expect(errorOf(tags)).to.equal('too long: Use at most 3 characters.');
  });

  it('refuses objects as values', async () => {
    await start();
    expect(() => (tags.value = [{ id: 1 }])).to.throw(/<x-tag-input> takes text or numbers/);
  });

  it('follows the language', async () => {
    setMessages('de', { remove: '{name} entfernen' });
    await start('value="a"');
    await setLanguage(form, 'de');
    expect(await namesOf('button')).to.include('a entfernen');
  });
});
