/** What a build writes to `app.json`, for `tagwright start` and the size report. */
export interface AppManifest {
  format: 1;
  /** The path that the app is served under, with a slash at either end. */
  base: string;
  /** Whether there is a `server/index.js`. Without one, `client/index.html` answers every page. */
  hasServer: boolean;
  /** The files that every page loads, relative to `client`. */
  shared: string[];
  /** The files whose names change with their content, so that they can be cached for ever. */
  hashed: string[];
  routes: ManifestRoute[];
}

export interface ManifestRoute {
  pattern: string;
  rendering: 'server' | 'client' | 'live' | 'endpoint';
  /** The files that it loads besides the shared ones. */
  files: string[];
}
