import { expect } from '@open-wc/testing';
import * as commands from '@web/test-runner-commands';
import { describeControl, webTestRunnerDriver } from 'tagwright/testing';
import { StarRating } from '../../../examples/custom-control/star-rating.js';
import { needs } from '../support/browser.js';
import { starRating } from './kinds.js';
import { driver } from './suite/page.js';

/** Declares the suite with a runner that only takes note. */
function declare(changes = {}, options = { driver }) {
  const tests = new Map();
  const skipped = [];
  const it = Object.assign((name, run) => tests.set(name, run), {
    skip: (name) => skipped.push(name),
  });
  describeControl({ ...starRating, ...changes }, { describe: (_, run) => run(), it, ...options });
  return { tests, skipped };
}

const outcomeOf = (run) =>
  run().then(
    () => 'passed',
    (error) => error.message,
  );

let count = 0;

/** The message with which a test fails this class, having passed the one that it extends. */
async function failureOf(Broken, name) {
  const tag = `broken-rating-${++count}`;
  Broken.define(tag);
  const custom = (...settings) => starRating.custom(...settings).replaceAll('star-rating', tag);
  expect(await outcomeOf(declare().tests.get(name))).to.equal('passed');
  return outcomeOf(declare({ custom }).tests.get(name));
}

describe('the control suite fails a control that', () => {
  it('forgets to reset', async () => {
    class Broken extends StarRating {
      resetValue() {}
    }
    expect(await failureOf(Broken, 'is at its default straight after reset()')).to.include(
      'It differs from the native control:\n  step2[0].value\n    native: ""\n    custom: "4"',
    );
  });

  it('fires change twice', async () => {
    class Broken extends StarRating {
      commit(value) {
        super.commit(value);
        this.fire('change');
      }
    }
    expect(await failureOf(Broken, 'keeps its value and fires once after ten moves')).to.include(
      'native: ["input field", "change field"]\n    custom: ["input field", "change field", "change field"]',
    );
  });

  it('is sent while disabled', async () => {
    class Broken extends StarRating {
      connectedCallback() {
        super.connectedCallback();
        this.form.addEventListener('formdata', ({ formData }) => {
          if (this.disabled) formData.set(this.name, this.value);
        });
      }
    }
    expect(await failureOf(Broken, 'is inert, unvalidated and unsent while disabled')).to.include(
      'step3[0].data\n    native: []\n    custom: ["field=5"]',
    );
  });

  it('shows its error too early', async () => {
    class Broken extends StarRating {
      connectedCallback() {
        super.connectedCallback();
        queueMicrotask(() => this.reportValidity());
      }
    }
    const name = 'errors do not show for checkValidity(), and do for reportValidity()';
    expect(await failureOf(Broken, name)).to.match(
      /^After checkValidity\(\), its error should be .*hasMessage: false.* but is .*hasMessage: true/,
    );
  });

  it('is kept alive by a listener', async () => {
    needs('garbage collection');
    const listening = new AbortController();
    class Broken extends StarRating {
      connectedCallback() {
        super.connectedCallback();
        addEventListener('resize', () => this.requestUpdate(), { signal: listening.signal });
      }
    }
    expect(await failureOf(Broken, 'is collected once removed')).to.include('still holds it');
    listening.abort();
  });

  for (const [difference, native, custom] of [
    ['what stands for nothing', null, undefined],
    ['what JSON writes alike', NaN, null],
    ['type', 1, '1'],
    ['keys', { a: undefined }, {}],
    ['a bare object', { __proto__: null, a: 1 }, { __proto__: null }],
    ['a date', new Date(0), new Date(1)],
    ['a set', new Set([1]), new Set([2])],
    ['a file', new File([], 'a'), new File([], 'b')],
  ]) {
    it(`reads as something else, in ${difference}`, async () => {
      const read = (control) => (control.localName === 'select' ? native : custom);
      expect(await outcomeOf(declare({ read }).tests.get('follows required'))).to.include(
        'step1.value',
      );
    });
  }
});

describe('the control suite', () => {
  const needsEveryPower = () => ['the accessibility tree', 'garbage collection'].forEach(needs);

  it('does not pass two controls that both did nothing', async () => {
    const idle = declare({ write() {} }).tests.get('keeps a value set straight after reset()');
    expect(await outcomeOf(idle)).to.include('a match would prove nothing');
  });

  it('does not pass with a driver whose keys never arrive', async () => {
    const { tests } = declare({}, { driver: { ...driver, async press() {} } });
    expect(await outcomeOf(tests.get('lets a listener put the value back'))).to.include(
      'No real keydown reached the page.',
    );
  });

  it('names a tag that is not defined, and leaves the page as it was', async () => {
    const before = document.body.children.length;
    const custom = (attributes) => `<star-ratnig ${attributes}></star-ratnig>`;
    expect(await outcomeOf(declare({ custom }).tests.get('follows required'))).to.include(
      '<star-ratnig> is not defined.',
    );
    const write = () => JSON.parse('');
    expect(await outcomeOf(declare({ write }).tests.get('follows required'))).to.include('JSON');
    expect(document.body.children.length).to.equal(before);
  });

  it('says what a control that is not form-associated lacks', async () => {
    customElements.define('bare-rating', class extends HTMLElement {});
    const custom = (attributes) => `<bare-rating ${attributes}></bare-rating>`;
    expect(await outcomeOf(declare({ custom }).tests.get('follows required'))).to.include(
      '<bare-rating> has no validity',
    );
  });

  it('skips what needs a missing power, says which, and passes the rest', async () => {
    needsEveryPower();
    const full = declare();
    const { tests, skipped } = declare({}, {});
    expect(full.skipped).to.eql([]);
    expect(tests.size + skipped.length).to.equal(full.tests.size);
    expect(skipped).to.include.members([
      'is collected once removed (needs a driver with collectGarbage())',
      'is named by labels and ARIA attributes (needs a driver with accessibilityTree())',
      'lets a listener put the value back (needs a driver with press(), type(), click())',
    ]);
    for (const [name, run] of tests) expect(await outcomeOf(run), name).to.equal('passed');
  });

  it('skips a deliberate difference, with its reason', () => {
    needsEveryPower();
    const { tests, skipped } = declare({ differences: { 'follows req': 'It is never blank.' } });
    expect(skipped).to.eql(['follows required (differs on purpose: It is never blank.)']);
    expect(tests.has('follows required')).to.equal(false);
  });

  it('runs in <x-form> only when asked to', () => {
    const name = 'follows required, in <x-form>';
    expect(declare().tests.has(name)).to.equal(false);
    expect(declare({}, { formTag: 'x-form' }).tests.has(name)).to.equal(true);
  });
});

describe('describeControl() refuses', () => {
  for (const [changes, message] of [
    [{ name: undefined }, 'with a name'],
    [{ raed() {} }, '<star-rating>: "raed" is none of name, custom,'],
    [{ native: '<select>' }, 'native must be a function'],
    [{ write: undefined }, 'write must be a function'],
    [{ edit: 'a' }, 'edit must be a function'],
    [
      { custom: () => '<star-rating>' },
      'custom must return a string of markup with the attributes',
    ],
    [{ traits: 'typed' }, 'traits must be an array'],
    [{ traits: ['tpyed'] }, 'the trait "tpyed" is none of group,'],
    [{ differences: ['follows required'] }, 'differences must be an object'],
    [{ differences: { 'follows required': '' } }, 'and a reason'],
    [{ differences: { '': 'All of them.' } }, "needs the start of a test's name"],
    [{ differences: { flies: 'No wings.' } }, 'the difference "flies" starts none'],
    [{ differences: { 'can be undone': 'Not text.' } }, '"can be undone" starts none'],
  ]) {
    it(`a kind, with: ${message}`, () => {
      expect(() => declare(changes)).to.throw(TypeError, message);
    });
  }

  for (const [options, message] of [
    [{ driver: Promise.resolve(driver) }, 'Await it first'],
    [{ driver: webTestRunnerDriver }, 'The driver must be an object'],
    [{ driver: commands }, 'The driver must be an object'],
    [{ ...driver }, 'The option "press" is none of driver,'],
    [{ mount: 'hydrated' }, '"mount" must be a function'],
    [{ it() {} }, 'needs describe, it and it.skip'],
  ]) {
    it(`options, with: ${message}`, () => {
      expect(() => declare({}, options)).to.throw(TypeError, message);
    });
  }

  it('a list of kinds', () => {
    expect(() => describeControl([starRating])).to.throw(TypeError, 'takes one object');
  });
});

it('webTestRunnerDriver() asks for the whole module of commands', async () => {
  expect(await outcomeOf(() => webTestRunnerDriver(commands.sendKeys))).to.include(
    'import * as commands',
  );
});
