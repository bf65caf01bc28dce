/** An error for a component's author, which names the tag and the cause. */
export function authorError(tag: string, problem: string, cause?: unknown): Error {
  const detail = cause === undefined ? '' : `: ${cause instanceof Error ? cause.message : cause}`;
  return new Error(`<${tag}> ${problem}${detail}`, { cause });
}
