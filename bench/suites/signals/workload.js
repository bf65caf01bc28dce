import { expectSame } from '../../page/expect.js';
import { loop } from '../../page/loop.js';

const range = (length) => Array.from({ length }, (_, index) => index);

// Each graph hangs from one signal. It gives the nodes that get an effect, and their expected sum.

/** One chain of computeds. */
function deep({ computed, read }, head, size) {
  const end = range(size).reduce((last) => computed(() => read(last) + 1), head);
  return { ends: [end], expected: (value) => value + size };
}

/** Many computeds side by side. */
function wide({ computed, read }, head, size) {
  const ends = range(size).map(() => computed(() => read(head) + 1));
  return { ends, expected: (value) => (value + 1) * size };
}

/** Many computeds that meet again in one. */
function diamond({ computed, read }, head, size) {
  const sides = range(size).map(() => computed(() => read(head) + 1));
  const end = computed(() => sides.reduce((sum, side) => sum + read(side), 0));
  return { ends: [end], expected: (value) => (value + 1) * size };
}

/** Computeds that change a dependency at every write. */
function dynamic({ computed, read }, head, size) {
  const double = computed(() => read(head) * 2);
  const negative = computed(() => -read(head));
  const ends = range(size).map(() => computed(() => read(read(head) % 2 ? double : negative)));
  return { ends, expected: (value) => (value % 2 ? value * 2 : -value) * size };
}

/** Builds a graph, with effects that add up what they see. */
function build(graph, library, size) {
  const { signal, effect, read, write } = library;
  const head = signal(0);
  const { ends, expected } = graph(library, head, size);
  let value = 0;
  let sum = 0;
  const disposers = ends.map((end) =>
    effect(() => {
      sum += read(end);
    }),
  );
  return {
    /** An effect that is missed, or runs twice, spoils the sum. */
    isRight: () => sum === expected(value),
    advance() {
      sum = 0;
      // Sums stay small integers, so that no contender is timed on boxing them.
      value = (value % 1000) + 1;
      write(head, value);
    },
    dispose: () => disposers.forEach((dispose) => dispose()),
  };
}

const SIZE = 100;

function writeTo(graph) {
  return async ({ contender, scale }) => {
    const { advance, isRight, dispose } = build(graph, contender, SIZE * scale);
    let wrongSums = 0;
    const trial = await loop((times) => {
      for (let done = 0; done < times; done++) {
        advance();
        if (!isRight()) wrongSums++;
      }
    });
    return { ...trial, dispose, check: () => expectSame('The number of wrong sums', wrongSums, 0) };
  };
}

export const operations = {
  deep: writeTo(deep),
  wide: writeTo(wide),
  diamond: writeTo(diamond),
  dynamic: writeTo(dynamic),

  async 'create and dispose'({ contender, scale }) {
    let wrongSums = 0;
    const trial = await loop(async (times) => {
      for (let done = 0; done < times; done++) {
        const { isRight, dispose } = build(wide, contender, SIZE * scale);
        if (!isRight()) wrongSums++;
        dispose();
        // Tagwright lets go of unwatched computeds in a microtask.
        await undefined;
      }
    });
    return { ...trial, check: () => expectSame('The number of wrong sums', wrongSums, 0) };
  },
};
