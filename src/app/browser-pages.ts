import type { FormModel } from '../form/model/form-model.js';
import { pathInBase } from '../router/base.js';
import { HttpError, Redirect, toFailure } from '../router/interruptions.js';
import { plainErrorLevel, type View } from '../router/view.js';
import { fetchPayload } from './fetch-payload.js';
import { filesOf, hasLoader, type FileRoutes, type Found, type Target } from './file-routes.js';
import { createPageForm, initialValuesOf } from './page-form.js';
import { createView } from './page-view.js';
import type { Payload } from './payload.js';
import type { RouteModule } from './types.js';

interface PageForm {
  pathname: string;
  model: FormModel;
  /** By the latest data. */
  initialValues(): object | undefined;
}

const needsServer = (target: Target): boolean =>
  target.middleware.length > 0 || filesOf(target).some(hasLoader);

/** Makes the views of an app's pages in the browser. */
export class BrowserPages {
  /** Lasts while the visitor stays at one path, so that a refresh keeps what has been typed. */
  form: PageForm | undefined;
  readonly #routes: FileRoutes;

  constructor(routes: FileRoutes) {
    this.#routes = routes;
  }

  /** Whether the file that answers at a path is a page with this export. */
  exports(path: string | undefined, name: string): boolean {
    const { file, isEndpoint } = this.#routes.find(path).target;
    return !isEndpoint && Boolean(file?.exports.includes(name));
  }

  /**
   * Gives nothing if a script or the data cannot be had. That is mostly because a new release has
   * replaced them, which loading the page anew puts right.
   */
  async fetch(url: URL, signal: AbortSignal): Promise<View | undefined> {
    const { target } = this.#routes.find(pathInBase(url));
    const scripts = Promise.allSettled(filesOf(target).map((file) => file.import()));
    const payload = needsServer(target)
      ? await fetchPayload(url, { signal }).catch(() => undefined)
      : { data: {} };
    if (!payload || payload instanceof Response) return;
    if (payload.redirect) throw new Redirect(new URL(payload.redirect, url), 303);
    if ((await scripts).some(({ status }) => status === 'rejected')) return;
    signal.throwIfAborted();
    return this.view(url, payload);
  }

  /** A host of static files sends no payload. */
  async view(url: URL, given?: Payload): Promise<View> {
    const found = this.#routes.find(pathInBase(url));
    const failure = found.target.file ? undefined : toFailure(new HttpError(404));
    const payload = given ?? { data: {}, failure };
    const kept = this.form?.pathname === url.pathname ? this.form.model : undefined;
    let form: PageForm | undefined;

    const view = await createView(found, url, payload, (module: RouteModule, props) => {
      const model = kept ?? createPageForm(module, props, payload);
      const initialValues = (): object | undefined => initialValuesOf(module, props);
      form = model && { pathname: url.pathname, model, initialValues };
      return model;
    });
    this.form = form;
    return { ...view, recover: (error) => this.#errorView(found, url, payload, error) };
  }

  async #errorView(found: Found, url: URL, { data }: Payload, error: unknown): Promise<View> {
    if (!(error instanceof HttpError)) reportError(error);
    const failure = toFailure(error);
    const view = await createView(found, url, { data, failure }, () => undefined);
    // The fault may be in a layout or in the error page itself.
    const plain = { route: view.route, levels: [plainErrorLevel({ ...failure, url })] };
    return { ...view, recover: async () => plain };
  }
}
