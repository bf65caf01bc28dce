// What forms do with `tagwright/testing/setup`. A real browser runs this too, as the measure.
import { createForm } from 'tagwright/form';
import { choose, errorOf, fill, getField, press, submit } from 'tagwright/testing';
import { $, dataOf, mount, record, refusal, same, until } from './support.js';

const options = '<x-option value="f">Fig</x-option><x-option value="k">Kiwi</x-option>';
const natives = '<option value="f">Fig</option><option value="k">Kiwi</option>';
const file = () => new window.File(['a'], 'a.txt', { type: 'text/plain' });
const tag = (name, attributes = '', content = '') =>
  `<${name} name="a" label="A" required ${attributes}>${content}</${name}>`;

/** Markup for a field labelled A, how it is used, and what is then sent. */
// prettier-ignore
const controls = {
  'x-input': [tag('x-input'), fill, 'Ada', ['Ada']],
  'x-input with a mask': [tag('x-input', 'mask="99-99"'), fill, '1234', ['12-34']],
  'x-input around a native one': ['<x-input label="A"><input name="a" required></x-input>', fill, 'Ada', ['Ada']],
  'x-textarea': [tag('x-textarea'), fill, 'Ada', ['Ada']],
  'x-number': [tag('x-number', 'lang="de" step="any"'), fill, 1.5, ['1.5']],
  'x-date': [tag('x-date'), fill, '2031-12-30', ['2031-12-30']],
  'x-calendar': [tag('x-calendar'), fill, '2031-12-30', ['2031-12-30']],
  'x-otp': [tag('x-otp'), fill, '123 456', ['123456']],
  'x-checkbox': ['<x-checkbox name="a" required>A</x-checkbox>', fill, true, ['on']],
  'x-switch': ['<x-switch name="a" required>A</x-switch>', fill, true, ['on']],
  'x-slider': [tag('x-slider'), fill, 30, ['30']],
  'x-slider with a range': [tag('x-slider', 'range value="10,20"'), fill, [60, 70], ['60', '70']],
  'x-rating': [tag('x-rating'), fill, 4, ['4']],
  'x-file': [tag('x-file'), fill, file, ['a.txt']],
  'x-tag-input': [tag('x-tag-input'), fill, ['p', 'q'], ['p', 'q']],
  'x-select': [tag('x-select', 'placeholder="Pick"', options), choose, 'Kiwi', ['k']],
  'x-select multiple': [tag('x-select', 'multiple', options), choose, ['Fig', 'Kiwi'], ['f', 'k']],
  'x-select of native options': [tag('x-select', 'placeholder="Pick"', natives), choose, 'Kiwi', ['k']],
  'x-select around a native one': [`<x-select label="A"><select name="a">${natives}</select></x-select>`, choose, 'Kiwi', ['k']],
  'x-combobox': [tag('x-combobox', '', options), choose, 'Kiwi', ['k']],
  'x-combobox multiple': [tag('x-combobox', 'multiple', options), choose, ['Kiwi', /fig/i], ['k', 'f']],
  'x-radio-group': [tag('x-radio-group', '', options.replaceAll('option', 'radio')), choose, 'Kiwi', ['k']],
  'x-checkbox-group': [tag('x-checkbox-group', '', options.replaceAll('option', 'checkbox')), choose, ['Kiwi'], ['k']],
  'x-field': ['<x-field label="A"><input name="a" required></x-field>', fill, 'Ada', ['Ada']],
  'a tag with a label outside': ['<label for="a">A</label><x-input id="a" name="a" required></x-input>', fill, 'Ada', ['Ada']],
  input: ['<label>A <input name="a"></label>', fill, 'Ada', ['Ada']],
  textarea: ['<textarea name="a" aria-label="A"></textarea>', fill, 'Ada', ['Ada']],
  checkbox: ['<label><input name="a" type="checkbox"> A</label>', fill, true, ['on']],
  file: ['<label>A <input name="a" type="file"></label>', fill, file, ['a.txt']],
  select: [`<label>A <select name="a" multiple>${natives}</select></label>`, choose, ['Fig', 'Kiwi'], ['f', 'k']],
  radios: ['<fieldset><legend>A</legend><label><input type="radio" name="a" value="k">Kiwi</label></fieldset>', choose, 'Kiwi', ['k']],
};

/** Keeps the form from being sent, and gives what each submit would have sent. */
function catchSubmits(target) {
  return record(target, 'submit', (event) => {
    event.preventDefault();
    const entries = [...new window.FormData(event.target, event.submitter)];
    return entries.map(([name, value]) => `${name}=${value.name ?? value}`);
  });
}

function describeControls(formTag) {
  for (const [name, [markup, use, value, values]] of Object.entries(controls)) {
    it(`${name} in <${formTag}> is checked, filled, sent and reset`, async () => {
      const host = await mount(`<${formTag}>${markup}<x-button>Send</x-button></${formTag}>`);
      const form = formTag === 'form' ? host : host.form;
      const [sent, blank] = [catchSubmits(host), dataOf(form)];
      if (/required/.test(markup) && !/slider/.test(name)) {
        same(errorOf('A'), '');
        await submit('Send');
        same([sent.length, errorOf('A') !== '', form.checkValidity()], [0, true, false]);
      }
      const changes = record(host, 'change');
      await use('A', typeof value === 'function' ? value() : value);
      same([errorOf('A'), changes.length > 0], ['', true]);
      await submit('Send');
      same(sent, [values.map((each) => `a=${each}`)]);
      host.reset();
      same(dataOf(form), blank);
    });
  }
}

function describePlainForms() {
  it('lists controls in order, by name too, with those that join from outside', async () => {
    const form = await mount(`<form id="f"><x-input name="a" value="1"></x-input>
      <input name="b" value="2"></form><x-input name="c" value="3" form="f"></x-input>`);
    same(
      [...form.elements].map(({ name }) => name),
      ['a', 'b', 'c'],
    );
    same([form.elements.a.value, form.elements.namedItem('c').value], ['1', '3']);
    same(dataOf(form), ['a=1', 'b=2', 'c=3']);
    $('[name=c]').removeAttribute('form');
    same([form.elements.length, $('[name=c]').form], [2, null]);
  });

  it('gives validity and messages', async () => {
    await mount('<form><x-input label="A" name="a" type="email" required></x-input></form>');
    const field = getField('A');
    same([field.validity.valueMissing, field.matches(':invalid')], [true, true]);
    await fill('A', 'ada');
    same([field.validity.typeMismatch, errorOf('A')], [true, field.validationMessage]);
    same(document.querySelectorAll('x-input:state(user-invalid)').length, 1);
    field.value = 'ada@example.com';
    same([field.checkValidity(), $('form').matches(':valid')], [true, true]);
  });

  it('leaves out what a fieldset disables, at once, and takes it back', async () => {
    const form = await mount(`<form><fieldset disabled><x-input label="A" name="a" required>
      </x-input><input name="b"><x-button>Send</x-button></fieldset></form>`);
    same([dataOf(form), form.checkValidity()], [[], true]);
    same(await refusal(() => fill('A', 'Ada')), 'The field "A" is disabled.');
    same(await refusal(() => press('Send')), 'The button "Send" is disabled.');
    $('fieldset').disabled = false;
    same([dataOf(form), form.checkValidity()], [['a=', 'b='], false]);
    await fill('A', 'Ada');
    $('fieldset').setAttribute('disabled', '');
    same(dataOf(form), []);
  });

  it('sends only the pressed button, and obeys formnovalidate', async () => {
    const form = await mount(`<form><x-input label="A" name="a" required></x-input>
      <button name="do" value="send">Send</button>
      <x-button name="do" value="save" formnovalidate>Save</x-button></form>`);
    const sent = catchSubmits(form);
    await submit('Send');
    form.requestSubmit();
    same([sent, document.activeElement.localName, errorOf('A') !== ''], [[], 'x-input', true]);
    await submit('Save');
    await fill('A', 'Ada');
    await submit('Send');
    form.requestSubmit();
    same(sent, [['a=', 'do=save'], ['a=Ada', 'do=send'], ['a=Ada']]);
  });

  it('resets by either kind of button, once, unless that is cancelled', async () => {
    const form = await mount(`<form><x-input label="A" name="a" value="1"></x-input>
      <input name="b" aria-label="B" value="2">
      <button type="reset">Native</button><x-button type="reset">Tag</x-button></form>`);
    const resets = record(form, 'reset');
    for (const button of ['Native', 'Tag']) {
      await fill('A', '3');
      await fill('B', '4');
      await press(button);
      same(dataOf(form), ['a=1', 'b=2']);
    }
    same(resets.length, 2);
    form.addEventListener('reset', (event) => event.preventDefault());
    await fill('B', '4');
    form.reset();
    same(dataOf(form), ['a=1', 'b=4']);
  });

  it('ticks once for a click on a label, beside the box or around it', async () => {
    await mount(`<label for="a">A</label><x-checkbox id="a"></x-checkbox>
      <label id="b">B <x-checkbox></x-checkbox></label>`);
    $('label').click();
    $('#b').click();
    same([getField('A').checked, getField('B').checked, $('#a').labels.length], [true, true, 1]);
    await fill('B', false);
    same(getField('B').checked, false);
  });
}

/** Jest's jsdom has no `Response`. */
function answer(status, data) {
  const headers = new Headers({ 'content-type': 'application/json' });
  const text = async () => JSON.stringify(data);
  return { status, ok: status < 400, headers, text, clone: () => answer(status, data) };
}

function describeModels() {
  it('binds a model, waits for an async rule, and shows what a handler refuses', async () => {
    const host = await mount(`<x-form><x-input name="user" label="User"></x-input>
      <x-number name="age" label="Age"></x-number><x-button>Send</x-button></x-form>`);
    const saved = [];
    const later = (value) => new Promise((resolve) => setTimeout(resolve, 20, value));
    host.model = createForm(
      { user: 'ada', age: 30 },
      {
        validators: { user: (user) => later(user === 'ada' ? 'Taken.' : null) },
        async onSubmit(values, form) {
          if (await later(values.age < 18)) form.setErrors({ age: 'Too young.' });
          else saved.push(values);
        },
      },
    );
    await submit('Send');
    same([getField('Age').value, errorOf('User')], ['30', 'Taken.']);
    await fill('User', 'bo');
    await fill('Age', 9);
    await submit('Send');
    same([errorOf('User'), errorOf('Age')], ['', 'Too young.']);
    await fill('Age', 40);
    await submit('Send');
    same(saved, [{ user: 'bo', age: 40 }]);
  });

  it('reads the error of a native control, and of a group', async () => {
    await mount(`<x-form><label>A <input name="a" required></label>
      <x-fieldset label="B" name="b" error="Check these."><x-input name="c"></x-input></x-fieldset>
      <x-button>Send</x-button></x-form>`);
    same([errorOf('A'), errorOf('B')], ['', 'Check these.']);
    await submit('Send');
    same([errorOf('A') !== '', errorOf('A')], [true, getField('A').validationMessage]);
    await fill('A', '1');
    same(errorOf('A'), '');
  });

  it('adds and removes rows', async () => {
    const host = await mount(`<x-form><x-field-array name="guests" min="1">
      <template><x-input name="name" label="Name"></x-input></template></x-field-array></x-form>`);
    await fill('Name', 'Ada');
    await press(/^Add/);
    same(
      await refusal(() => fill('Name', 'Bo')),
      '2 fields match "Name". As the last argument, pass an element that holds only one.',
    );
    await fill(document.querySelectorAll('x-input')[1], 'Bo');
    same(host.values, { guests: [{ name: 'Ada' }, { name: 'Bo' }] });
    await press(/^Remove.*1/);
    same(host.values, { guests: [{ name: 'Bo' }] });
  });

  it('goes through steps, and past fields that do not apply', async () => {
    const host = await mount(`<x-form><x-steps>
      <x-step label="One"><x-input name="a" label="A" required></x-input></x-step>
      <x-step label="Two"><x-checkbox name="b">B</x-checkbox>
        <x-when field="b"><x-input name="c" label="C" required></x-input></x-when></x-step>
      </x-steps></x-form>`);
    same(await refusal(() => fill('B', true)), 'The field "B" is hidden.');
    await press('Next');
    same(errorOf('A') !== '', true);
    await fill('A', '1');
    await press('Next');
    same(await refusal(() => getField('C')), 'The field "C" is hidden.');
    await fill('B', true);
    await fill('C', '2');
    same(host.values, { a: '1', b: true, c: '2' });
  });

  it("sends by fetch, and shows the server's errors", async () => {
    const { fetch } = globalThis;
    const bodies = [];
    globalThis.fetch = async (_url, { body }) => {
      const isFirst = bodies.push(String(new URLSearchParams([...body]))) === 1;
      return isFirst ? answer(422, { errors: { a: 'Taken.' } }) : answer(200, {});
    };
    try {
      const host = await mount(`<x-form fetch action="/save" method="post">
        <x-input name="a" label="A" value="1"></x-input><x-button>Send</x-button></x-form>`);
      const successes = record(host, 'x-success');
      await submit('Send');
      same(errorOf('A'), 'Taken.');
      await fill('A', '2');
      await submit('Send');
      same([bodies, successes.length], [['a=1', 'a=2'], 1]);
    } finally {
      globalThis.fetch = fetch;
    }
  });

  it("chooses among a combobox's answers, and far down a long list", async () => {
    const box = await mount('<x-combobox label="A"></x-combobox>');
    box.options = Array.from({ length: 500 }, (_, at) => ({ value: `${at}`, label: `No. ${at}` }));
    await choose('A', 'No. 480');
    same(box.value, '480');
    box.source = async (query) => [{ value: 'found', label: query }];
    await choose('A', 'Oslo');
    same(box.value, 'found');
  });
}

function describeOverlays() {
  it('opens a dialog, fills its form, and closes it', async () => {
    await mount(`<x-button type="button" commandfor="d" command="--show">Edit</x-button>
      <x-dialog id="d" label="Edit"><form method="dialog"><x-input label="A" required></x-input>
      <x-button value="saved">Save</x-button></form></x-dialog>`);
    same(await refusal(() => getField('A')), 'The field "A" is hidden.');
    await press('Edit');
    same(document.activeElement.localName, 'x-input');
    await submit('Save');
    same($('x-dialog').open, true);
    await fill('A', 'Ada');
    await submit('Save');
    same([$('x-dialog').open, $('x-dialog').returnValue], [false, 'saved']);
    await press('Edit');
    await press('Close');
    same($('x-dialog').open, false);
  });

  it('opens a menu, and closes it on a choice', async () => {
    const menu = await mount(`<x-menu><x-button slot="trigger">Edit</x-button>
      <x-menu-item value="cut">Cut</x-menu-item></x-menu>`);
    const picks = record(menu, 'x-select', ({ detail }) => detail.value);
    await press('Edit');
    same(menu.open, true);
    await press('Cut');
    same([menu.open, picks], [false, ['cut']]);
  });

  it('shows a toast, and dismisses it', async () => {
    const toast = await mount('<x-toast>Saved</x-toast>');
    const closes = record(toast, 'x-close');
    toast.show();
    await press(/Dismiss|Close/);
    await until(() => closes.length);
    same(toast.open, false);
  });
}

function describeRefusals() {
  it('names what there is, and what to do', async () => {
    await mount(`<x-input label="Name"></x-input><x-checkbox>Agree</x-checkbox>
      <x-input label="Id" readonly></x-input><button type="button">Go</button>
      <x-select label="Food">${options}<x-option disabled>Yam</x-option></x-select>
      <x-combobox label="Fruit">${options}</x-combobox>`);
    // prettier-ignore
    const cases = [
      [() => getField('Nom'), 'No field matches "Nom". The fields are: "Name", "Agree", "Id", "Food", "Fruit".'],
      [() => press('Stop', $('main')), 'No button matches "Stop". The buttons are: "Go", "Show options".'],
      [() => choose('Food', 'Pear'), 'The field "Food" has no choice "Pear". Its choices are: "Fig", "Kiwi", "Yam".'],
      [() => choose('Food', 'Yam'), 'The field "Food" has the choice "Yam" disabled.'],
      [() => choose('Food', ['Fig', 'Kiwi']), 'The field "Food" takes one choice, not 2.'],
      [() => choose('Fruit', 'Pear'), 'The field "Fruit" has no choice "Pear". Its choices are: "Fig", "Kiwi".'],
      [() => choose('Name', 'Ada'), 'The field "Name" has no choices. Use fill().'],
      [() => fill('Food', 'Fig'), 'The field "Food" is not typed into. Use choose().'],
      [() => fill('Agree', 'yes'), 'The field "Agree" takes true or false, not "yes".'],
      [() => fill('Name'), 'The field "Name" takes text, not undefined.'],
      [() => fill('Id', '1'), 'The field "Id" is read-only.'],
      [() => fill(null, '1'), 'A field is given by text, a RegExp or an element, not null.'],
      [() => submit('Go'), 'The button "Go" submits no form. Use press().'],
    ];
    for (const [action, message] of cases) same(await refusal(action), message);
  });

  it("finds a field in another element's shadow root, and in one part of the page", async () => {
    await mount('<p><x-input label="A"></x-input></p><div></div>');
    $('main div').attachShadow({ mode: 'open' }).innerHTML = '<x-input label="A"></x-input>';
    await fill('A', '1', $('main div'));
    same([getField('A', $('main p')).value, getField('A', $('main div')).value], ['', '1']);
  });
}

export function describeForms() {
  describe('each control', () => ['form', 'x-form'].forEach(describeControls));
  describe('a plain form', describePlainForms);
  describe('x-form', describeModels);
  describe('overlays', describeOverlays);
  describe('the helpers', describeRefusals);
}
