import type { Rolldown } from 'vite';
import {
  FileRoutes,
  filesOf,
  hasLoader,
  isLive,
  renderingOf,
  type Target,
} from '../../app/file-routes.js';
import { LIVE_CLIENT, ROUTER_ENTRY } from './entries.js';
import { TAGS_QUERY } from './live-files.js';
import type { AppManifest } from './manifest.js';
import type { SourceFile } from './scan.js';

const needsServer = (target: Target): boolean =>
  target.isEndpoint ||
  renderingOf(target) !== 'client' ||
  target.middleware.length > 0 ||
  filesOf(target).some((file) => hasLoader(file) || file.exports.includes('action'));

/** The browser's build, and which of its files each route needs. */
export class BrowserBundle {
  readonly #output: Rolldown.RolldownOutput['output'];
  readonly #chunks: Rolldown.OutputChunk[];
  readonly #shared: Set<string>;

  constructor({ output }: Rolldown.RolldownOutput) {
    this.#output = output;
    this.#chunks = output.filter((file) => file.type === 'chunk');
    this.#shared = this.#withImports(this.#chunks.filter(({ isEntry }) => isEntry));
  }

  /** `index.html`, with the scripts and stylesheets of the build in it. */
  get document(): string {
    const page = this.#output.find(({ fileName }) => fileName === 'index.html');
    if (page?.type === 'asset') return Buffer.from(page.source).toString();
    throw new Error('The build has no index.html.');
  }

  /** The files that a module needs besides those of every page. */
  filesFor(path: string): string[] {
    const own = this.#chunks.filter(({ moduleIds }) => moduleIds.includes(path));
    return [...this.#withImports(own)].filter((name) => !this.#shared.has(name));
  }

  /** The same for a file of `app/routes`, with what starts its kind of page. */
  filesOfRoute({ path }: SourceFile, isLivePage: boolean): string[] {
    const modules = isLivePage
      ? [LIVE_CLIENT, `${path}?${TAGS_QUERY}`]
      : [`\0${ROUTER_ENTRY}`, path];
    return modules.flatMap((id) => this.filesFor(id));
  }

  manifest(files: readonly SourceFile[], base: string): AppManifest {
    const { targets } = new FileRoutes(files);
    return {
      format: 1,
      base,
      hasServer: targets.some(needsServer),
      shared: [...this.#shared],
      hashed: this.#output
        .map(({ fileName }) => fileName)
        .filter((name) => /-[\w-]{8,}\.(?!html$)[\w.]+$/.test(name)),
      routes: targets.map((target) => ({
        pattern: target.pattern!,
        rendering: target.isEndpoint ? 'endpoint' : renderingOf(target),
        files: [
          ...new Set(
            filesOf(target).flatMap((file) =>
              this.filesOfRoute(file as SourceFile, isLive(target)),
            ),
          ),
        ],
      })),
    };
  }

  #withImports(roots: Rolldown.OutputChunk[]): Set<string> {
    const chunks = new Set(roots);
    for (const { imports } of chunks) {
      for (const chunk of this.#chunks) if (imports.includes(chunk.fileName)) chunks.add(chunk);
    }
    // A module's stylesheets come after those of what it imports, as they do when it runs.
    const styles = [...chunks]
      .reverse()
      .flatMap((chunk) => [...(chunk.viteMetadata?.importedCss ?? [])]);
    return new Set([...[...chunks].map(({ fileName }) => fileName), ...styles]);
  }
}
