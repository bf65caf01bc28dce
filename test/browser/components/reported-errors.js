/** The messages of the errors that reach `reportError` while `action` runs. */
export async function reportedErrors(action) {
  const [original, messages] = [globalThis.reportError, []];
  globalThis.reportError = ({ message }) => messages.push(message);
  try {
    await action();
  } finally {
    globalThis.reportError = original;
  }
  return messages;
}
