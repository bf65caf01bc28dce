import { attempt, flagsOf } from '../../../../src/testing/page.ts';
import { plainScenario, scenario } from '../../../../src/testing/scenario.ts';
import { isFirefox } from '../../support/browser.js';
import { tagOf } from './tag.js';

/** Attributes, and the values to try under them. */
const constraints = [
  ['type=email', 'a@b.co', ' a@b.co ', 'a', 'a@', 'a b@c.de', 'a@b..co', 'a@b.co,c@d.ef', 'é@b.co'],
  ['type=email multiple', 'a@b.co, c@d.ef', 'a@b.co,', 'a@b.co,x', ','],
  ['type=email multiple pattern="a.*"', 'a@b.co,ab@c.de', 'a@b.co,c@d.ef'],
  ['type=url', 'https://a.b', ' mailto:a@b.co ', 'a.b', '//a.b', 'http://', 'a:'],
  ['pattern="[a-z]+"', 'abc', 'abc1', 'ABC', '', '  ', ' abc'],
  ['pattern="a|b"', 'a', 'ab'],
  ['pattern="("', 'a'],
  ['pattern="a)(b"', 'ab', 'c'],
  ['pattern="[a-z-]"', '1'],
  ['pattern="\\p{L}"', 'é', '1'],
  ['pattern=""', 'a', ''],
  ['type=password pattern="\\d+" required', '', '12', 'a\nb'],
  ['type=number pattern="1" minlength=5', '22'],
  ['min=5 step=2', '2'],
  ['type=number', '1', '1.5', '1e3', '-0', '+1', '1.', '.5', 'abc', '0x10', '1e400'],
  ['type=number min=1 max=10 step=3', '0', '1', '2', '10', '11', '13'],
  ['type=number step=0.1', '0.3', '0.35', '1000000.1'],
  ['type=number step=any min=x', '1.2345', '-5'],
  ['type=number step=0', '1', '1.5'],
  ['type=number step=-2', '1', '1.5'],
  ['type=number step=" 2"', '1', '2'],
  ['type=number step=Infinity', '1', '1.5'],
  ['type=number value=0.5', '1', '1.5'],
  ['type=number min=10 max=5', '7', '4', '11'],
  ['type=number required', '0', ''],
  [
    'type=date min=2024-01-10 max=2024-02-01 step=7',
    '2024-01-09',
    '2024-01-17',
    '2024-01-18',
    '2024-02-07',
    '2024-02-31',
  ],
  ['type=date min=0050-01-01', '0049-12-31', '1949-01-01', '12024-01-01'],
  ['type=date step=1.5', '1970-01-02', '1970-01-03', '1970-01-04'],
  ...(isFirefox
    ? []
    : [
        ['type=month', '2024-13'],
        ['type=week', '2021-W53'],
      ]),
  ['type=time', '10:00', '10:00:30', '25:00'],
  ['type=time min=22:00 max=06:00', '23:00', '05:00', '12:00'],
  ['type=time step=0.5 max=10:00', '09:00:00.5', '09:00:00.25', '10:00:01'],
  [
    'type=datetime-local min=2024-01-01T10:00 step=3600',
    '2024-01-01 11:00',
    '2024-01-01T09:00',
    '2024-01-01T11:30:00',
  ],
  ['type=email readonly required', '', 'a'],
  ['type=email disabled required', '', 'a'],
  ['type=number disabled max=1', '2'],
];

const [under, between] = ['rangeUnderflow', 'stepMismatch'];

/** Firefox has neither months nor weeks, and allows no rounding error. Each ends with our flags. */
const disputed = [
  ['type=number step=0.1', '0.30000000001', ['valid']],
  ['type=month min=2024-03 step=2', '2024-02', [under, between]],
  ['type=month min=2024-03 step=2', '2024-05', ['valid']],
  ['type=month min=2024-03 step=2', '2025-04', [between]],
  ['type=week min=2020-W52 step=2', '2020-W51', [under, between]],
  ['type=week min=2020-W52 step=2', '2020-W53', [between]],
  ['type=week min=2020-W52 step=2', '2021-W01', ['valid']],
];

const inputMarkup = (stage, attributes) =>
  `<${tagOf(stage, 'input')} data-id="field" name="field" ${attributes}></${tagOf(stage, 'input')}>`;

export const validity = [
  plainScenario('judges values by its type and constraints', ['input'], async function* (stage) {
    for (const [attributes, ...values] of constraints) {
      const control = await stage.mount(inputMarkup(stage, attributes));
      for (const value of values) {
        control.value = value;
        yield [attributes, value, control.value, flagsOf(control), stage.data()];
      }
    }
  }),
  plainScenario('judges months, weeks and rounding errors', ['input'], async function* (stage) {
    for (const [attributes, value, expected] of disputed) {
      const control = await stage.mount(inputMarkup(stage, attributes));
      control.value = value;
      const flags = flagsOf(control);
      yield [attributes, stage.data(), isFirefox ? stage.pinned(flags, expected) : flags];
    }
  }),
  scenario('judges again when a constraint changes', ['number'], async function* (stage) {
    const control = await stage.mount(stage.field('', { isPreset: true }));
    control.value = 5;
    for (const change of [
      { min: 6 },
      { min: '' },
      { max: 4 },
      { step: 5 },
      ...(stage.kind.traits.includes('retyped') ? [{ type: 'text' }, { pattern: 'a' }] : []),
    ]) {
      stage.assign(change);
      yield stage.state();
    }
  }),
  scenario('reports bad input until it is replaced', ['number', 'type'], async function* (stage) {
    for (const attributes of ['', 'required']) {
      const control = await stage.mount(stage.field(attributes));
      for (const clear of [() => (control.value = ''), () => stage.form.reset()]) {
        control.focus();
        await stage.user.type('1e');
        yield stage.state();
        control.blur();
        clear();
        yield stage.state();
      }
    }
  }),
  scenario(
    'reports part of a date as bad input',
    ['input', 'press', 'type'],
    async function* (stage) {
      const control = await stage.mount(inputMarkup(stage, 'type=date'));
      const events = stage.record('input change');
      control.focus();
      await stage.user.type('0101');
      yield [stage.state(), events()];
      await stage.user.type('2024');
      yield [stage.state(), events()];
      await stage.press('Backspace');
      yield [stage.state(), events()];
      stage.form.reset();
      yield stage.state();
    },
  ),
  scenario('steps, and converts numbers and dates', ['input'], async function* (stage) {
    const events = stage.record('input change');
    for (const attributes of [
      'type=number min=1 max=6 step=2',
      'type=date value=2024-02-28',
      'type=text',
    ]) {
      const control = await stage.mount(inputMarkup(stage, attributes));
      for (const action of [
        () => control.stepUp(),
        () => control.stepUp(5),
        () => control.stepDown(),
        () => (control.valueAsNumber = 86400000),
        () => (control.valueAsDate = new Date(0)),
        () => (control.valueAsNumber = NaN),
      ])
        yield [attempt(action), control.valueAsNumber, control.valueAsDate, stage.data(), events()];
    }
  }),
];
