export function readOrigins(origins: readonly string[] = []): string[] {
  return origins.map((origin) => {
    if (/^https?:\/\//i.test(origin) && URL.canParse(origin)) return new URL(origin).origin;
    throw new TypeError(`"${origin}" in trustedOrigins is not like "https://example.com".`);
  });
}

/**
 * Whether a page of another origin made the request. One that says nothing of where it is from
 * is not a browser's, and so does not carry a visitor's cookies.
 */
export function isCrossOrigin(headers: Headers, host: string, trusted: readonly string[]): boolean {
  const origin = headers.get('origin');
  if (origin && trusted.includes(origin)) return false;
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  // Only hosts are compared: behind a proxy that ends TLS, the schemes differ.
  return origin !== null && !(URL.canParse(origin) && new URL(origin).host === host);
}
