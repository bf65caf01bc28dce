/**
 * The versions of each optional package that work: the oldest release, and the newest series that
 * has been tested. package.json allows any version, because npm would hold its ranges against every
 * project, even one that never uses the feature that needs the package.
 */
export const peerVersions = {
  '@hono/node-server': ['1.19.0', '2'],
  '@lit-labs/ssr': ['4.0.0', '4'],
  '@opentelemetry/api': ['1.0.0', '1'],
  '@tailwindcss/vite': ['4.2.2', '4'],
  assemblyscript: ['0.28.0', '0.28'],
  hono: ['4.0.0', '4'],
  parse5: ['7.0.0', '8'],
  'prom-client': ['14.0.0', '15'],
  react: ['18.0.0', '19'],
  redis: ['5.0.0', '6'],
  vite: ['8.0.0', '8'],
  vue: ['3.4.0', '3'],
  ws: ['8.4.0', '8'],
} as const;

export type Peer = keyof typeof peerVersions;

const isBefore = (version: string, other: string): boolean =>
  version.localeCompare(other, 'en', { numeric: true }) < 0;

const warnedOf = new Set<Peer>();

/** Throws if `found` is too old. A newer version than was tested may well work, so it only warns. */
export function checkVersion(name: Peer, found: string | undefined): void {
  if (!found) return;
  const [oldest, newest] = peerVersions[name];
  const fact = `Tagwright works with ${name} ${oldest} to ${newest}.x, but found ${name} ${found}.`;
  if (isBefore(found, oldest)) throw new Error(`${fact} Run: npm install ${name}@${newest}`);
  if (isBefore(found, newest) || found.startsWith(`${newest}.`) || warnedOf.has(name)) return;
  warnedOf.add(name);
  console.warn(`${fact} That version is untested.`);
}
