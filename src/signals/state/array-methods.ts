import { untrack } from '../graph.js';
import { MISSING } from '../key-tracker.js';
import { batch } from '../scheduler.js';
import type { Wrap } from './object-traps.js';
import { toRaw, trackers } from './registry.js';

type Method = (this: unknown[], ...parameters: unknown[]) => unknown;

const shifting = new Set<unknown>(['shift', 'unshift', 'splice']);
const writing = new Set<unknown>(['push', 'pop', 'sort', 'reverse', 'fill', 'copyWithin']);
const searching = new Set<unknown>(['includes', 'indexOf', 'lastIndexOf']);

function itemAt(array: unknown[], index: number): unknown {
  return index in array ? toRaw(array[index]) : MISSING;
}

/** Runs `edit`, which leaves the items before `start` alone, and announces what it changed. */
function announcing<T>(data: unknown[], start: number, edit: () => T): T {
  const tracker = trackers.get(data);
  const oldLength = data.length;
  const tail = data.slice(start);
  const offset = oldLength - tail.length;
  const result = edit();
  for (let index = offset; index < Math.max(oldLength, data.length); index++)
    tracker?.replace(String(index), itemAt(data, index), itemAt(tail, index - offset));
  tracker?.replace('length', data.length, oldLength);
  return result;
}

/** The stand-in for a method of a state's array, where the real one would not do. */
export function arrayMethod(name: string | symbol, wrap: Wrap): Method | undefined {
  const method = Reflect.get(Array.prototype, name) as Method;
  // On the raw array, since moving every item through the proxy is many times slower.
  if (shifting.has(name)) {
    return function (...parameters) {
      const data = toRaw(this);
      const start = name === 'splice' ? Number(parameters[0]) : 0;
      const result = batch(() =>
        announcing(data, start, () => method.apply(data, parameters.map(toRaw))),
      );
      return name === 'splice' ? (result as unknown[]).map(wrap) : wrap(result);
    };
  }
  // One change however many items it writes, and no dependency on the length that it reads.
  if (writing.has(name)) {
    return function (...parameters) {
      return batch(() => untrack(() => method.apply(this, parameters)));
    };
  }
  // An item is found whether it is asked for raw or as the proxy that reading it gives.
  if (searching.has(name)) {
    return function (item, ...rest) {
      return method.call(this, wrap(item), ...rest);
    };
  }
}
