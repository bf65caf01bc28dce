let idCount = 0;

/** Unique across shadow roots: Chromium's work for accessibility is quadratic in equal ids. */
export function idOf(part: Element): string {
  return (part.id ||= `part-${++idCount}`);
}
