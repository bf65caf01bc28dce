export const sum = (values) => values.reduce((total, value) => total + value, 0);

function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** A sample has two kinds of time, in milliseconds: `script`, and `total` with layout. */
export const medianTime = (samples, kind = 'script') =>
  samples ? median(samples.map((sample) => sample[kind])) : NaN;

/**
 * The median of each round's ratio. On a machine whose speed comes and goes, that holds steady
 * where a ratio of two medians does not.
 */
export const medianRatio = (samples, others, kind = 'script') =>
  samples && others
    ? median(samples.map((sample, round) => sample[kind] / others[round][kind]))
    : NaN;

export const geometricMean = (values) => Math.exp(sum(values.map(Math.log)) / values.length);
