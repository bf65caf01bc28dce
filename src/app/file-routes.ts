import { Matcher } from '../router/matcher.js';
import type { AnyParams } from '../router/pattern.js';
import type { Rendering, RouteModule } from './types.js';

/** A file of `app/routes`, and what is known of it without running it. */
export interface RouteFile {
  /** Its path within `app/routes`. */
  name: string;
  exports: readonly string[];
  rendering?: Rendering | undefined;
  /** The addresses of its scripts and stylesheets in a build. */
  assets?: readonly string[];
  /** The same for when it is part of a live page. */
  liveAssets?: readonly string[];
  import(): Promise<RouteModule>;
}

/** A page within its layouts. An error page that the app lacks has no file. */
export interface Screen {
  file: RouteFile | undefined;
  layouts: RouteFile[];
}

/** All that answers at one pattern. */
export interface Target extends Screen {
  /** Missing for a URL that no file claims. */
  pattern: string | undefined;
  isEndpoint: boolean;
  middleware: RouteFile[];
  notFound: Screen;
  failed: Screen;
}

export interface Found {
  target: Target;
  params: AnyParams;
}

const SPECIAL = /(?:^|\/)(_layout|_middleware|_404|_500)\.\w+$/;

export function roleOf(name: string): string {
  return SPECIAL.exec(name)?.[1] ?? (name.startsWith('api/') ? 'endpoint' : 'page');
}

/** Without the extension, and in one spelling: Windows allows no colon in a file's name. */
const pathOf = (name: string): string =>
  `/${name.replace(/\.\w+$/, '').replace(/(\[[^\]/=]+)=/g, '$1:')}`;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/'));

export const filesOf = ({ layouts, file }: Screen): RouteFile[] =>
  file ? [...layouts, file] : layouts;

export const hasLoader = (file: RouteFile): boolean => file.exports.includes('load');

export function renderingOf(screen: Screen): Rendering {
  return filesOf(screen).findLast((file) => file.rendering)?.rendering ?? 'server';
}

export function isLive(target: Target): boolean {
  return !target.isEndpoint && renderingOf(target.file ? target : target.notFound) === 'live';
}

/** Turns file names into routes, the same way on the server, in the browser and in a build. */
export class FileRoutes {
  readonly targets: Target[] = [];
  /** What answers, in each folder with a `_404`, for the URLs that no file claims. */
  readonly unclaimed: Target[] = [];
  readonly #special = new Map<string, RouteFile>();
  readonly #claimed = new Matcher<Target>();
  readonly #unclaimed = new Matcher<Target>();

  constructor(files: readonly RouteFile[]) {
    for (const file of files.filter(({ name }) => SPECIAL.test(name))) {
      const rival = this.#special.get(pathOf(file.name));
      if (rival) throw clash(rival, file);
      this.#special.set(pathOf(file.name), file);
    }

    for (const file of files.filter(({ name }) => !SPECIAL.test(name))) {
      const path = pathOf(file.name);
      const pattern = path.replace(/\/index$/, '') || '/';
      const target = { ...this.#targetIn(folderOf(path)), file, pattern };
      const rival = this.#claimed.add(pattern, target);
      if (rival) throw clash(rival.file!, file);
      this.targets.push(target);
    }

    const notFoundPages = [...this.#special.keys()].filter((path) => path.endsWith('/_404'));
    for (const folder of new Set(['', '/api', ...notFoundPages.map(folderOf)])) {
      const target = this.#targetIn(folder);
      const rival = this.#unclaimed.add(`${folder}/[...$]`, target);
      if (rival) throw clash(rival.notFound.file!, target.notFound.file!);
      this.unclaimed.push(target);
    }
  }

  /** `path` is within the base, and is `undefined` for a URL outside it. */
  find(path: string | undefined): Found {
    const claimed = path === undefined ? undefined : this.#claimed.match(path);
    const unclaimed = this.#unclaimed.match(path ?? '')!;
    // A page's parameter does not take the place of an endpoint that is missing.
    const isTaken = claimed && (!unclaimed.value.isEndpoint || claimed.pattern.startsWith('/api'));
    const { value, params } = isTaken ? claimed : unclaimed;
    if (!isTaken) delete params.$;
    return { target: value, params };
  }

  /** The files of one kind in a folder and those around it, from the outside in. */
  #around(folder: string, role: string): RouteFile[] {
    const own = this.#special.get(`${folder}/${role}`);
    const outer = folder ? this.#around(folderOf(folder), role) : [];
    return own ? [...outer, own] : outer;
  }

  #errorScreen(folder: string, role: string): Screen {
    const file = this.#around(folder, role).at(-1);
    return { file, layouts: this.#around(file ? folderOf(pathOf(file.name)) : '', '_layout') };
  }

  #targetIn(folder: string): Target {
    const isEndpoint = `${folder}/`.startsWith('/api/');
    return {
      file: undefined,
      pattern: undefined,
      isEndpoint,
      layouts: isEndpoint ? [] : this.#around(folder, '_layout'),
      middleware: this.#around(folder, '_middleware'),
      notFound: this.#errorScreen(folder, '_404'),
      failed: this.#errorScreen(folder, '_500'),
    };
  }
}

function clash(one: RouteFile, other: RouteFile): Error {
  return new Error(
    `app/routes/${one.name} and app/routes/${other.name} claim the same URL. Rename or remove one.`,
  );
}
