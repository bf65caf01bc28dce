/** What a native control makes of a custom error: Firefox rewrites line breaks, Chromium does not. */
export function asNativeMessage(message: string): string {
  const text = String(message);
  if (!text.includes('\r') || !globalThis.document) return text;
  const native = document.createElement('input');
  native.setCustomValidity(text);
  return native.validationMessage;
}
