/** The number that text spells the way HTML does, if any. */
export function readNumber(text: string | undefined): number | undefined {
  const number = /^-?(\d+|\d*\.\d+)(e[-+]?\d+)?$/i.test(text ?? '') ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function decimalsOf(number: number): number {
  const [digits, exponent] = number.toExponential().split('e');
  return (digits!.split('.')[1]?.length ?? 0) - Number(exponent);
}

/** Without this, 0.3 / 0.1 is just short of 3 steps. */
function withoutNoise(count: number): number {
  return Number(count.toFixed(8));
}

/** The values that a slider can take, from its attributes, with the defaults of a native one. */
export class Scale {
  readonly min: number;
  readonly max: number;
  /** With `step="any"`, a power of ten that is fine enough for a pointer. */
  readonly #step: number;
  readonly #isContinuous: boolean;

  constructor(min: string, max: string, step: string) {
    this.min = readNumber(min) ?? 0;
    this.max = Math.max(readNumber(max) ?? 100, this.min);
    this.#isContinuous = step.toLowerCase() === 'any';
    this.#step = this.#isContinuous
      ? Number(`1e${Math.floor(Math.log10(this.#span || 1)) - 3}`)
      : Math.max(readNumber(step) ?? 0, 0) || 1;
  }

  /** As a native input's attribute. */
  get step(): number | 'any' {
    return this.#isContinuous ? 'any' : this.#step;
  }

  get middle(): number {
    return Number((this.min + this.#span / 2).toPrecision(15));
  }

  /** The nearest value that is allowed. */
  fit(value: number): number {
    return this.#isContinuous ? clamp(value, this.min, this.max) : this.#snap(value);
  }

  /** How far along the track a value is, from 0 to 1. */
  fractionOf(value: number): number {
    return (value - this.min) / (this.#span || 1);
  }

  valueAt(fraction: number): number {
    return fraction >= 1 ? this.fit(this.max) : this.#snap(this.min + fraction * this.#span);
  }

  /** Moves by a step, which is a hundredth of the track where there are none. */
  nudge(value: number, direction: number): number {
    return this.#move(value, direction, this.#isContinuous ? this.#span / 100 : this.#step);
  }

  /** Moves by a tenth of the track, and at least a step. */
  leap(value: number, direction: number): number {
    return this.#move(value, direction, this.#span / 10);
  }

  get #span(): number {
    return this.max - this.min;
  }

  #move(value: number, direction: number, distance: number): number {
    const steps = Math.max(Math.round(distance / this.#step), 1);
    const target = value + direction * steps * this.#step;
    return target >= this.max ? this.fit(this.max) : this.#snap(target);
  }

  #snap(value: number): number {
    const step = this.#step;
    const last = Math.floor(withoutNoise(this.#span / step));
    const steps = clamp(Math.round(withoutNoise((value - this.min) / step)), 0, last);
    const decimals = clamp(Math.max(decimalsOf(this.min), decimalsOf(step)), 0, 100);
    // Adding 0 makes 0 of -0, which Intl would show with its sign.
    return Number((this.min + steps * step).toFixed(decimals)) + 0;
  }
}
