import { isInt, parsePattern, type AnyParams, type Segment } from './pattern.js';

export interface Match<Value> {
  pattern: string;
  params: AnyParams;
  value: Value;
}

interface Ending<Value> {
  pattern: string;
  segments: Segment[];
  value: Value;
}

/** A node of the tree of segments. */
interface Branch<Value> {
  fixed?: Map<string, Branch<Value>>;
  int?: Branch<Value>;
  string?: Branch<Value>;
  rest?: Branch<Value>;
  ending?: Ending<Value>;
}

function grow<Value>(branch: Branch<Value>, { kind, text }: Segment): Branch<Value> {
  if (kind !== 'fixed') return (branch[kind] ??= {});
  branch.fixed ??= new Map();
  if (!branch.fixed.has(text)) branch.fixed.set(text, {});
  return branch.fixed.get(text)!;
}

/** Tries the most exact branch first, and the next if that one leads nowhere. */
function descend<Value>(
  branch: Branch<Value> | undefined,
  steps: string[],
  index: number,
): Ending<Value> | undefined {
  if (!branch) return;
  const step = steps[index];
  if (step === undefined) return branch.ending ?? branch.rest?.ending;
  return (
    descend(branch.fixed?.get(step) ?? branch.fixed?.get(step.normalize()), steps, index + 1) ??
    (branch.int && isInt(step) ? descend(branch.int, steps, index + 1) : undefined) ??
    descend(branch.string, steps, index + 1) ??
    branch.rest?.ending
  );
}

function decode(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    // People type "100%".
    return step;
  }
}

/** Finds the route for a path, in a time that depends on the path and not on how many there are. */
export class Matcher<Value> {
  readonly #root: Branch<Value> = {};

  /** If another pattern claims the same URLs, that one stays, and its value is returned. */
  add(pattern: string, value: Value): Value | undefined {
    const segments = parsePattern(pattern);
    const branch = segments.reduce(grow, this.#root);
    if (branch.ending) return branch.ending.value;
    branch.ending = { pattern, segments, value };
  }

  /** `path` is percent-encoded, as in a URL. Doubled and trailing slashes do not count. */
  match(path: string): Match<Value> | undefined {
    const steps: string[] = [];
    for (const step of path.split('/')) {
      if (step) steps.push(step.includes('%') ? decode(step) : step);
    }
    const ending = descend(this.#root, steps, 0);
    if (!ending) return;

    const params: AnyParams = {};
    ending.segments.forEach(({ kind, text }, index) => {
      if (kind === 'string') params[text] = steps[index]!;
      else if (kind === 'int') params[text] = Number(steps[index]);
      else if (kind === 'rest') params[text] = steps.slice(index);
    });
    return { pattern: ending.pattern, params, value: ending.value };
  }
}
