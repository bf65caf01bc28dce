/** Throws unless `prefix`, a hyphen and a name make the name of a custom element. */
export function checkPrefix(prefix: unknown): void {
  if (typeof prefix === 'string' && /^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(prefix)) return;
  throw new TypeError(
    `"${String(prefix)}" cannot be the prefix of a tag. Use lower-case letters and digits with no hyphen at the end, as in "acme" for <acme-input>.`,
  );
}
