// A TypeScript file, because the suite ships TypeScript source.
import { expect } from '@open-wc/testing';
import { testSuite } from 'reactive-framework-test-suite';
import { batch, computed, effect, scope, signal, untrack } from 'tagwright/signals';

const tagwright = {
  signal(initial) {
    const source = signal(initial);
    return { read: () => source.value, write: (value) => void (source.value = value) };
  },
  computed(compute) {
    const derived = computed(compute);
    return { read: () => derived.value };
  },
  effect,
  batch,
  untracked: untrack,
  run: (fn) => scope(fn)(),
};

const sections = testSuite.filter(({ type }) => type !== 'behavioral');

describe('reactive-framework-test-suite', () => {
  it('has 163 cases', () => {
    expect(sections.flatMap(({ cases }) => Object.keys(cases))).to.have.length(163);
  });

  for (const { section, cases } of sections) {
    describe(section, () => {
      // A case skips itself by throwing, which counts as a failure here.
      for (const [name, run] of Object.entries(cases)) {
        it(name, () => tagwright.run(() => run(tagwright)));
      }
    });
  }
});
