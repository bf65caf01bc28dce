import { Matcher } from '../../../src/router/matcher.js';

export function create(patterns) {
  const matcher = new Matcher();
  for (const pattern of patterns) matcher.add(pattern, pattern);
  return (path) => {
    const match = matcher.match(path);
    return match && [match.value, match.params];
  };
}
