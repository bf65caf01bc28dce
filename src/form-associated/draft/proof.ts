/** A sign-in page comes with status 200 too, after a redirect or in the place of the answer. */
function leavesDoubt(answer: unknown): boolean {
  if (typeof answer === 'string') return /^\s*<(!doctype )?html/i.test(answer);
  // Jest's jsdom has no such class.
  if (!globalThis.Response || !(answer instanceof Response)) return false;
  const isPage = answer.status !== 204 && /html/i.test(answer.headers.get('content-type') ?? '');
  return !answer.ok || answer.redirected || isPage;
}

/**
 * Whether a submit is known to have been saved. `answers` are a response and its body, or what the
 * page's own code resolved to. A native submit has none.
 */
export function provesSave(answers: unknown[] | undefined): boolean {
  return answers !== undefined && !answers.some(leavesDoubt);
}
