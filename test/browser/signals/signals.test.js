import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { batch, computed, effect, scope, signal, untrack } from 'tagwright/signals';
import { isCollected } from '../support/garbage.js';

describe('signal', () => {
  it('does not subscribe through peek()', () => {
    const source = signal(1);
    const double = computed(() => source.value * 2);
    const seen = [];
    effect(() => seen.push([source.peek(), double.peek()]));
    source.value = 2;
    expect(seen).to.eql([[1, 2]]);
    expect(double.peek()).to.equal(4);
  });

  it('takes NaN for the same as NaN', () => {
    const source = signal(NaN);
    const seen = [];
    effect(() => seen.push(source.value));
    source.value = NaN;
    expect(seen).to.have.length(1);
  });
});

describe('computed', () => {
  it('refuses a write', () => {
    expect(() => (computed(() => 1).value = 2)).to.throw('read-only');
  });

  it('rethrows one error, without running again, until an input changes', async () => {
    const divisor = signal(0);
    let runs = 0;
    const share = computed(() => {
      runs++;
      if (!divisor.value) throw new RangeError('zero');
      return 6 / divisor.value;
    });
    expect(() => share.value).to.throw(RangeError);
    await null;
    expect(() => share.value).to.throw(RangeError);
    expect(runs).to.equal(1);
    divisor.value = 2;
    expect(share.value).to.equal(3);
  });

  it('keeps its cached value while nothing watches it', async () => {
    const source = signal(1);
    const isOdd = computed(() => source.value % 2 === 1);
    const box = computed(() => ({ isOdd: isOdd.value }));
    const first = box.value;
    await null;
    source.value = 3;
    expect(box.value).to.equal(first);
    await null;
    source.value = 4;
    expect(box.value).to.eql({ isOdd: false });
  });

  it('is collected while the signal it read lives on', async () => {
    const source = signal(1);
    const ref = (() => {
      const inner = computed(() => source.value);
      computed(() => inner.value).value;
      return new WeakRef(inner);
    })();
    expect(await isCollected(ref)).to.be.true;
    expect(source.value).to.equal(1);
  });

  for (const entry of [0, 1, 2, 3]) {
    it(`throws on a cycle that forms later, entered at link ${entry}, and recovers`, () => {
      const isLooped = signal(false);
      const chain = [computed(() => (isLooped.value ? chain[2].value : 0))];
      for (const index of [0, 1, 2]) chain.push(computed(() => chain[index].value + 1));
      expect(chain[3].value).to.equal(3);

      isLooped.value = true;
      expect(() => chain[entry].value).to.throw('Cycle');
      for (const link of chain) expect(() => link.value).to.throw('Cycle');

      isLooped.value = false;
      expect(chain.map((link) => link.value)).to.eql([0, 1, 2, 3]);
    });
  }

  it('agrees with plain recursion on any graph, with cycles and pauses', async () => {
    const index = fc.nat(5);
    const shapes = fc.array(fc.tuple(fc.nat(2), fc.nat(8), fc.nat(8)), {
      minLength: 6,
      maxLength: 6,
    });
    const steps = fc.array(fc.tuple(fc.constantFrom('write', 'read', 'watch', 'pause'), index), {
      size: 'medium',
    });
    const attempt = (read) => {
      try {
        return read();
      } catch {
        return 'cycle';
      }
    };

    const property = fc.asyncProperty(shapes, steps, async (shapes, steps) => {
      const sources = [signal(0), signal(0), signal(0)];
      const formula = ([test, yes, no], read) => read(read(test) % 2 ? yes : no) + 1;
      const nodes = [
        ...sources,
        ...shapes.map((shape) => computed(() => formula(shape, (at) => nodes[at].value))),
      ];
      const expected = (at, depth = 0) => {
        if (depth > nodes.length) throw new Error('cycle');
        return at < 3
          ? sources[at].peek()
          : formula(shapes[at - 3], (next) => expected(next, depth + 1));
      };

      const watched = new Map();
      const disposers = [];
      for (const [step, at] of steps) {
        const read = () => attempt(() => nodes[at + 3].value);
        if (step === 'write') sources[at % 3].value++;
        if (step === 'read') expect(read()).to.equal(attempt(() => expected(at + 3)));
        if (step === 'watch') disposers.push(effect(() => watched.set(at + 3, read())));
        if (step === 'pause') await null;
        for (const [at, seen] of watched) expect(seen).to.equal(attempt(() => expected(at)));
      }
      for (const dispose of disposers) dispose();
    });
    await fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('effect', () => {
  it('lets the others run when one throws, and hands the error to the writer', () => {
    const source = signal(0);
    const seen = [];
    effect(() => {
      if (source.value === 1) throw new Error('broken');
      seen.push(`first ${source.value}`);
    });
    effect(() => seen.push(`second ${source.value}`));
    expect(() => (source.value = 1)).to.throw('broken');
    source.value = 2;
    expect(seen).to.eql(['first 0', 'second 0', 'second 1', 'first 2', 'second 2']);
  });

  it('loses no error when several throw', () => {
    const source = signal(0);
    for (const name of ['one', 'two']) {
      effect(() => {
        if (source.value) throw new Error(name);
      });
    }
    expect(() => (source.value = 1)).to.throw(AggregateError, /one\n.*two/);
  });

  it('is disposed of when its first run throws', () => {
    const source = signal(0);
    let runs = 0;
    const broken = () => {
      runs++;
      source.value++;
      throw new Error('broken');
    };
    expect(() => effect(broken)).to.throw('broken');
    source.value = 5;
    expect(runs).to.equal(1);
  });

  it('settles after writing to what it read', () => {
    const level = signal(0);
    effect(() => level.value > 10 && level.value--);
    level.value = 15;
    expect(level.value).to.equal(10);
  });

  it('throws when it never settles, and works afterwards', () => {
    const count = signal(0);
    const isRunaway = computed(() => count.value > 0 && count.value);
    let seen;
    effect(() => {
      seen = isRunaway.value;
      if (seen) count.value++;
    });
    expect(() => (count.value = 1)).to.throw('Cycle');
    count.value = -1;
    expect(seen).to.be.false;
  });

  it('does not run an inner effect that the outer one is about to dispose of', () => {
    const user = signal({ name: 'Ada' });
    const names = [];
    effect(() => {
      scope(() => user.peek() && effect(() => names.push(user.value.name)));
      user.value;
    });
    user.value = null;
    expect(names).to.eql(['Ada']);
  });

  it('runs once after the outermost batch', () => {
    const source = signal(0);
    const seen = [];
    effect(() => seen.push(source.value));
    const result = batch(() => {
      batch(() => source.value++);
      return ++source.value;
    });
    expect([result, seen]).to.eql([2, [0, 2]]);
  });
});

describe('scope', () => {
  it('disposes of everything made inside it, newest first, once', () => {
    const log = [];
    const dispose = scope(() => {
      effect(() => () => log.push('plain'));
      untrack(() => effect(() => () => log.push('untracked')));
      scope(() => effect(() => () => log.push('nested')));
    });
    dispose();
    dispose();
    expect(log).to.eql(['nested', 'untracked', 'plain']);
  });

  it('runs every clean-up when one throws', () => {
    const log = [];
    const dispose = scope(() => {
      effect(() => () => log.push('ran'));
      effect(() => () => {
        throw new Error('broken');
      });
    });
    expect(dispose).to.throw('broken');
    expect(log).to.eql(['ran']);
  });
});
