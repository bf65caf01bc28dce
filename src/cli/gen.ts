import { defineCommand } from './command.js';
import { Misuse } from './errors.js';
import { shown } from './paths.js';
import { cwdFlag, enterApp } from './project.js';
import { notOneOf } from './suggest.js';

export const gen = defineCommand({
  summary: "Write the types of the app's routes",
  argument: 'router',
  flags: { cwd: cwdFlag },
  details: '"dev" and "build" write them too. Run this before checking types without either.',

  async run({ cwd }, generator) {
    if (!generator) throw new Misuse('Say what to generate: tagwright gen router');
    if (generator !== 'router') throw new Misuse(notOneOf('generator', generator, ['router']));
    const root = enterApp(cwd);
    const { writeRouteTypes } = await import('../vite/routes/route-types.js');
    const { file, patterns } = await writeRouteTypes(root);
    const routes = patterns.length === 1 ? '1 route' : `${patterns.length} routes`;
    console.log(`Wrote the types of ${routes} to ${shown(file)}.`);
  },
});
