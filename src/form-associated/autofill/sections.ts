/** A field's `autocomplete` as its author wrote it. */
export function ownTokens(field: Element): string {
  const tokens = field.getAttribute('autocomplete')?.trim() ?? '';
  return tokens.replace(/^section-x\d+ /, '').replace(/^section-x\d+-/, 'section-');
}

/**
 * Puts a field in a section, which the browser fills by itself, or with `''` takes it out. A field
 * has only one, so the name of the author's own is added to ours. Says whether that is a change.
 */
export function setSection(field: Element, section: string): boolean {
  const tokens = ownTokens(field);
  if (/^(on|off|)$/i.test(tokens)) return false;
  const rest = /^section-/i.test(tokens) ? tokens.slice('section'.length) : ` ${tokens}`;
  const wanted = section ? section + rest : tokens;
  if (wanted === field.getAttribute('autocomplete')) return false;
  field.setAttribute('autocomplete', wanted);
  return true;
}
