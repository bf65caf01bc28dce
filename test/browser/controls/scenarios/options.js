import { attempt, settle } from '../../../../src/testing/page.ts';
import { plainScenario, scenario } from '../../../../src/testing/scenario.ts';
import { isFirefox, isWebKit } from '../../support/browser.js';
import { tagOf } from './tag.js';

/** Mounts a select around native markup, with the tags of the stage's side. */
function mountSelect(stage, options, attributes = '') {
  const markup = `<select data-id="field" name="field" ${attributes}>${options}</select>`;
  return stage.mount(
    markup.replace(/(?<=<\/?)(select|option|optgroup)/g, (tag) => tagOf(stage, tag)),
  );
}

function option(stage, properties) {
  return Object.assign(document.createElement(tagOf(stage, 'option')), properties);
}

async function* afterEach(stage, changes) {
  for (const change of changes) {
    yield [attempt(() => void change()), stage.state(), stage.control.length];
    await settle();
    yield stage.data();
  }
}

export const options = [
  scenario('picks its default from the markup', ['select'], async function* (stage) {
    for (const attributes of ['required', 'multiple required']) {
      for (const markup of [
        '',
        '<option>  Two \n words </option>',
        '<option disabled>A</option><option label="Bee">B</option>',
        '<option disabled>A</option>',
        '<option selected>A</option><option selected>B</option>',
        '<option selected disabled value="">Choose</option><option>B</option>',
        '<option selected disabled>A</option>',
        '<option>A</option><option value="" selected>None</option>',
        '<optgroup label="G"><option value="" selected>None</option></optgroup>',
        '<optgroup label="G" disabled><option>A</option></optgroup><hr><option>B</option>',
      ]) {
        await mountSelect(stage, markup, attributes);
        // WebKit's own starts on its first option even if that is disabled, against the standard.
        const isDisputed =
          isWebKit && attributes === 'required' && /^<[^>]*(?<!selected) disabled>/.test(markup);
        if (isDisputed) yield stage.pinned(stage.control.value, markup.includes('>B<') ? 'B' : '');
        else yield [attributes, markup, stage.state()];
      }
    }
  }),
  scenario('takes a value or an index', ['select'], async function* (stage) {
    await stage.mount(stage.field('required'));
    const changes = [
      { value: 1 },
      { value: 'none' },
      { value: '' },
      { selectedIndex: '2' },
      { selectedIndex: 9 },
      { selectedIndex: 1.5 },
      { value: null },
      { selectedIndex: null },
      { selectedIndex: -1 },
    ];
    yield* afterEach(
      stage,
      changes.map((change) => () => stage.assign(change)),
    );
  }),
  ...['select', 'multiple'].flatMap((needs) => [
    scenario('follows selected and defaultSelected', [needs], async function* (stage) {
      const [, first, second, third] = (await stage.mount()).options;
      yield* afterEach(stage, [
        () => (third.defaultSelected = true),
        () => (third.defaultSelected = false),
        () => (first.selected = true),
        () => (second.defaultSelected = true),
        () => (second.defaultSelected = false),
        () => (third.selected = true),
        () => (third.selected = false),
      ]);
      first.defaultSelected = true;
      // WebKit's own takes a new default even for an option that a script has set.
      const isDisputed = isWebKit && needs === 'select';
      yield isDisputed ? stage.pinned(stage.data(), ['field=']) : stage.state();
      yield* afterEach(stage, [() => stage.form.reset()]);
    }),
    scenario('follows options that come, go and change', [needs], async function* (stage) {
      const control = await stage.mount(stage.field('', { isPreset: true }));
      const late = option(stage, { textContent: 'Late', selected: true });
      yield* afterEach(stage, [
        () => control.prepend(option(stage, { textContent: 'First' })),
        () => control.append(late),
        () => (late.textContent = 'Edited'),
        () => (late.value = 7),
        () => (late.disabled = true),
        () => late.remove(),
        () => control.replaceChildren(),
        () =>
          control.append(option(stage, { textContent: 'A' }), option(stage, { textContent: 'B' })),
      ]);
    }),
  ]),
  scenario('changes between one choice and several', ['select'], async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    yield* afterEach(stage, [
      () => (control.multiple = true),
      () => (control.options[1].selected = true),
      () => (control.multiple = false),
    ]);
  }),
  scenario('adds, finds and removes options', ['select'], async function* (stage) {
    const control = await stage.mount();
    yield* afterEach(stage, [
      () => control.add(option(stage, { text: 'Last', id: 'last' })),
      () => control.add(option(stage, { text: 'Second', defaultSelected: true }), 1),
      () => control.add(option(stage, { text: 'First' }), control.options[0]),
      () => control.remove(2),
      () => control.remove(99),
      () => (control.length = 3),
    ]);
    control.options[2].id = 'known';
    yield [
      control.item(1).text,
      control.item(9),
      control.namedItem('known').index,
      control.namedItem('none'),
    ];
    control.remove();
    yield control.isConnected;
  }),
  plainScenario('has options that describe themselves', ['select'], async function* (stage) {
    const control = await mountSelect(
      stage,
      '<option> A  a </option><optgroup label="G" disabled><option label="Bee" value="">B</option></optgroup>',
    );
    for (const item of [...control.options, option(stage, {})]) {
      const { value, text, label, index, selected, defaultSelected, disabled, form } = item;
      yield [value, text, label, index, selected, defaultSelected, disabled, form === stage.form];
    }
  }),
  plainScenario('is worked by keys while closed', ['select', 'press'], async function* (stage) {
    // WebKit's own stops at a hidden option, so there it is given a disabled one to pass over.
    const hidden = isWebKit && stage.side === 'native' ? 'disabled' : 'hidden';
    const markup = `<option>Apple</option><option disabled>Banana</option><option ${hidden}>Berry</option><option>Cherry</option><option>Date</option>`;
    (await mountSelect(stage, markup)).focus();
    const events = stage.record('input change');
    // On a Mac the arrows open the native list, which a test cannot reach.
    const arrows = navigator.platform.startsWith('Mac')
      ? []
      : [
          'ArrowUp',
          'ArrowUp',
          'ArrowUp',
          'ArrowDown',
          'ArrowRight',
          'ArrowLeft',
          'Home',
          'End',
          'PageUp',
        ];
    for (const key of ['d', ...arrows, 'Escape']) {
      await stage.press(key);
      yield [key, stage.data(), events()];
    }
    if (!arrows.length) return;
    await stage.press('PageDown');
    // A page is three options in Chromium, and many more in Firefox.
    const paged = [stage.data(), events()];
    yield isFirefox
      ? stage.pinned(paged, [['field=Cherry'], ['input field', 'change field']])
      : paged;
  }),
];
