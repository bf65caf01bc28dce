import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as vite from 'vite';
import type { Plugin, UserConfig } from 'vite';
import { importPeer } from '../../peers/import-peer.js';
import { shareStyles } from './element-classes.js';
import { isScript } from './imports.js';
import { inheritFromPage, lastRuleOfPreflight, spareElements } from './preflight.js';
import { withoutTailwind } from './without-tailwind.js';

const DEFAULT_STYLESHEET = 'app/tailwind.css';
const isCss = { include: /\.css(\?|$)/, exclude: /[?&](raw|url)\b/ };
/** A linked Tagwright is outside `node_modules`, but is no more the app's code for that. */
const ownFolder = vite.normalizePath(fileURLToPath(new URL('../../..', import.meta.url)));

/** Links the stylesheet from the page, and gives it to the app's own elements. */
function everywhere(path: string, missingPeer: unknown): Plugin {
  let stylesheet: string;
  let href: string;

  return {
    name: 'tagwright:tailwind',

    configResolved({ root }) {
      if (missingPeer) throw missingPeer;
      stylesheet = vite.normalizePath(resolve(root, path));
      href = `/${vite.normalizePath(relative(root, stylesheet))}`;
      if (href.startsWith('/../'))
        throw new Error(`tailwind: ${path} is outside the app's folder.`);
      if (!existsSync(stylesheet))
        throw new Error(`Tailwind needs the file ${path}, holding: @import 'tailwindcss';`);
    },

    // Tailwind gives no source map for its CSS, and a build would write none for CSS anyway.
    onLog: (_level, { code, message }) =>
      code !== 'SOURCEMAP_BROKEN' || !message.includes('@tailwindcss/vite'),

    transformIndexHtml: {
      order: 'pre',
      handler(html) {
        const links = html.replace(/<!--[^]*?-->/g, '').match(/<link\b[^>]*>/gi) ?? [];
        if (links.some((link) => link.includes(href.slice(1)))) return;
        const attrs = { rel: 'stylesheet', href: encodeURI(href) };
        return [{ tag: 'link', attrs, injectTo: 'head-prepend' }];
      },
    },

    transform: {
      filter: { id: { include: [isScript, /\.css\?inline$/], exclude: /\/node_modules\// } },
      handler(code, id) {
        if (id === `${stylesheet}?inline`) return { code: inheritFromPage(code), map: null };
        if (!isScript.test(id) || id.startsWith(ownFolder) || !/\bextends\b/.test(code)) return;
        const shared = shareStyles(code, this.parse(code), stylesheet);
        return shared && { code: shared, map: null };
      },
    },
  };
}

const mendPreflight: Plugin = {
  name: 'tagwright:tailwind-preflight',
  transform: {
    filter: { id: isCss, code: lastRuleOfPreflight },
    handler: (css) => ({ code: spareElements(css), map: null }),
  },
};

const leaveOut: Plugin = {
  name: 'tagwright:no-tailwind',
  enforce: 'pre',
  transform: {
    filter: { id: isCss },
    handler: (css) => ({ code: withoutTailwind(css), map: null }),
  },
};

export async function tailwindPlugins(option: boolean | string | undefined): Promise<Plugin[]> {
  // Plugins are listed before the flags are known, so all are made and each decides in `apply`.
  const when = (isOn: boolean, plugin: Plugin): Plugin => ({
    ...plugin,
    apply(config: UserConfig, env) {
      const setting = config.tagwrightFlags?.tailwind ?? option;
      if (setting === undefined || Boolean(setting) !== isOn) return false;
      const { apply = env.command } = plugin;
      return typeof apply === 'function' ? apply(config, env) : apply === env.command;
    },
  });

  let missingPeer: unknown;
  const compilers = await importPeer('@tailwindcss/vite', () => import('@tailwindcss/vite')).then(
    (peer) => peer.default(),
    (error: unknown) => ((missingPeer = error), []),
  );
  const path = typeof option === 'string' ? option : DEFAULT_STYLESHEET;
  return [
    ...[...compilers, everywhere(path, missingPeer)].map((plugin) => when(true, plugin)),
    when(false, leaveOut),
    // Also for an app that lists Tailwind's plugin itself.
    mendPreflight,
  ];
}
