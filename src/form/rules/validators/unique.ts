import { computed } from '../../../signals/computed.js';
import { reader } from '../../../signals/graph.js';
import type { ReadonlySignal } from '../../../signals/signal.js';
import { isContainer, isIndex, splitPath, valueAt } from '../../paths.js';
import { isEmpty, type Rule } from '../validator.js';
import { rule } from './rule.js';

export interface UniqueOptions {
  /** For a rule on a list or on its rows, the path inside a row of the field to compare. */
  by?: string;
  message?: string;
}

/** Equal for equal values, so that a set can find them. */
function keyOf(value: unknown): unknown {
  return isContainer(value) || value instanceof Date ? JSON.stringify(value) : value;
}

/** The keys of the values that several rows have at `keys`. */
function repeatsIn(rows: object, keys: string[]): Set<unknown> {
  const [seen, repeats] = [new Set(), new Set()];
  for (const row of Object.values(rows)) {
    const value = valueAt(row, keys);
    const key = keyOf(value);
    if (!isEmpty(value)) (seen.has(key) ? repeats : seen).add(key);
  }
  return repeats;
}

/** By list and by field. The rows share one pass over their list, where each would otherwise make its own. */
const shared = /* @__PURE__ */ new WeakMap<object, Map<string, ReadonlySignal<Set<unknown>>>>();

function sharedRepeatsIn(rows: object, keys: string[]): ReadonlySignal<Set<unknown>> {
  const byField = shared.get(rows) ?? new Map();
  const field = keys.join('.');
  if (!byField.has(field))
    shared.set(
      rows,
      byField.set(
        field,
        computed(() => repeatsIn(rows, keys)),
      ),
    );
  return byField.get(field);
}

/**
 * On a list, no two rows are the same. On a row or one of its fields, no other row of the nearest
 * list has the same there. Empty values may repeat.
 */
export function unique(options: UniqueOptions | string = {}): Rule {
  const { by = '', message } =
    typeof options === 'string' ? ({ message: options } as UniqueOptions) : options;
  const inner = splitPath(by);
  return rule('customError', message, (value, values, context) => {
    if (Array.isArray(value)) return repeatsIn(value, inner).size > 0 && 'unique';

    const path = splitPath(context?.path ?? '');
    const depth = path.findLastIndex(isIndex);
    const rows = depth > 0 && valueAt(context?.values ?? values, path.slice(0, depth));
    if (!isContainer(rows)) return false;
    const keys = [...path.slice(depth + 1), ...inner];
    const key = keyOf(valueAt(value, inner));
    // Outside a form of this copy of the library, nothing would tell a shared answer of a change.
    if (!reader || !context?.values) return repeatsIn(rows, keys).has(key) && 'unique';
    const repeats = sharedRepeatsIn(rows, keys);
    // An edit of another row runs this row's rules, async ones too, only if the answer changes.
    return computed(() => repeats.value.has(key)).value && 'unique';
  });
}
