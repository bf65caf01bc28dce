import { homedir } from 'node:os';
import { resolve } from 'node:path';
import { defineCommand } from '../command.js';
import { Misuse } from '../errors.js';
import { shown, shellWord } from '../paths.js';
import { notOneOf } from '../suggest.js';
import { accent, bold, columns } from '../terminal.js';
import { appFiles, templates, type Template } from './app-files.js';
import { packageNameOf } from './package-json.js';
import { Prompts } from './prompts.js';
import { requireEmpty, writeApp } from './write-app.js';

function templateNamed(name: string): Template {
  if (Object.hasOwn(templates, name)) return name as Template;
  throw new Misuse(notOneOf('template', name, Object.keys(templates)));
}

function emptyFolderAt(path: string): string {
  // No shell has seen what is typed at a prompt.
  const folder = resolve(path.replace(/^~(?=[/\\])/, homedir));
  requireEmpty(folder);
  return folder;
}

function printNextSteps(folder: string, template: Template): void {
  const path = shown(folder);
  const steps = [...(path === '.' ? [] : [`cd ${shellWord(path)}`]), 'npm install', 'npm run dev'];
  console.log(`\nMade a ${template} app in ${bold(folder)}. Next:\n`);
  console.log(`${steps.map((step) => `  ${accent(step)}`).join('\n')}\n`);
}

export const create = defineCommand({
  summary: 'Make a new app in the folder NAME',
  argument: 'NAME',
  flags: {
    template: { short: 't', value: 'TEMPLATE', help: 'What to start from: base by default' },
    tailwind: { help: 'Set up Tailwind' },
    'no-interactive': { help: 'Ask nothing, even on a terminal' },
  },
  details: [bold('Templates:'), ...columns(Object.entries(templates))].join('\n'),

  async run(flags, path) {
    let template = flags.template ? templateNamed(flags.template) : undefined;
    let folder = path?.trim() ? emptyFolderAt(path) : undefined;
    let tailwind: boolean | undefined = flags.tailwind;

    if (process.stdin.isTTY && process.stdout.isTTY && !flags['no-interactive']) {
      const prompts = new Prompts();
      try {
        folder ??= await prompts.ask('Which folder?', 'my-app', emptyFolderAt);
        template ??= await prompts.choose('template', templates);
        tailwind ??= await prompts.confirm('Use Tailwind?');
      } finally {
        prompts.close();
      }
    }

    if (!folder) throw new Misuse("Name the app's folder: tagwright create my-app");
    template ??= 'base';
    const name = packageNameOf(folder);
    writeApp(folder, appFiles({ name, template, tailwind: tailwind ?? false }));
    printNextSteps(folder, template);
  },
});
