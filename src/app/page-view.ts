import { plainErrorLevel, type Level, type View } from '../router/view.js';
import { filesOf, hasLoader, type Found, type RouteFile, type Screen } from './file-routes.js';
import type { Payload } from './payload.js';
import type { RouteModule } from './types.js';

/** The page, or the nearest error page within those of its layouts that have their data. */
export function screenOf({ target }: Found, { data, failure }: Payload): Screen {
  if (!failure) return target;
  const { file, layouts } = failure.status === 404 ? target.notFound : target.failed;
  const failed = layouts.findIndex((each) => hasLoader(each) && !Object.hasOwn(data, each.name));
  return { file, layouts: failed < 0 ? layouts : layouts.slice(0, failed) };
}

function levelOf(file: RouteFile, module: RouteModule, props: object, isPage: boolean): Level {
  // A layout may be there only for its `rendering`, `load` or `head`.
  const render = module.default ?? (!isPage && (({ children }: { children: unknown }) => children));
  if (typeof render !== 'function') {
    throw new TypeError(`The default export of app/routes/${file.name} must be a function.`);
  }
  return { render: render as Level['render'], head: module.head, props };
}

/** What to show for a payload. The server and the browser come to the same view. */
export async function createView(
  found: Found,
  url: URL,
  payload: Payload,
  formFor: (module: RouteModule, props: object) => unknown,
): Promise<View> {
  const { params, target } = found;
  const { data, failure, result } = payload;
  const screen = screenOf(found, payload);
  const files = filesOf(screen);
  const modules = await Promise.all(files.map((file) => file.import()));

  const levels = files.map((file, index) => {
    const module = modules[index]!;
    const props = { params, url, data: data[file.name] };
    if (file !== screen.file) return levelOf(file, module, props, false);
    const own = failure ?? { result, form: formFor(module, props) };
    const level = levelOf(file, module, { ...props, ...own }, true);
    return { ...level, head: level.head ?? (failure && { title: failure.message }) };
  });
  if (!screen.file) levels.push(plainErrorLevel({ ...failure!, url }));
  return { route: { url, params, pattern: target.pattern }, levels };
}
