import { build } from './build/command.js';
import { defineCommand, helpOf, parse, type Command } from './command.js';
import { create } from './create/command.js';
import { dev } from './dev.js';
import { Misuse, exitCodeOf, messageOf } from './errors.js';
import { gen } from './gen.js';
import { ownPackage } from './own-package.js';
import { start } from './start/command.js';
import { notOneOf } from './suggest.js';
import { bold, columns } from './terminal.js';

const version = defineCommand({
  summary: "Print Tagwright's version",
  flags: {},
  run: () => console.log(ownPackage().version),
});

const commands = new Map(Object.entries({ create, dev, build, start, gen, version }));

function overview(): string {
  const rows = [...commands].map(([name, { argument, summary }]) => [
    `${name} ${argument ?? ''}`,
    summary,
  ]);
  return [
    `${bold('Usage:')} tagwright COMMAND [flags]`,
    [bold('Commands:'), ...columns(rows)].join('\n'),
    'Run "tagwright COMMAND --help" for the flags of a command.',
  ].join('\n\n');
}

function commandNamed(name: string): Command {
  const command = commands.get(name);
  if (command) return command;
  if (!name.startsWith('-')) throw new Misuse(notOneOf('command', name, [...commands.keys()]));
  throw new Misuse(`A command must come before "${name}".`);
}

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

async function run([name = 'help', ...args]: string[]): Promise<void> {
  if (name === 'help' || isHelp(name)) {
    const topic = args.find((arg) => !isHelp(arg));
    return console.log(topic ? helpOf(topic, commandNamed(topic)) : overview());
  }
  const command = name === '--version' || name === '-v' ? version : commandNamed(name);
  if (args.some(isHelp)) return console.log(helpOf(name, command));
  await command.run(...parse(command, args));
}

/** Runs a command line to its end. Resolves to the exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    await run(args);
    return 0;
  } catch (error) {
    console.error(messageOf(error));
    if (error instanceof Misuse) {
      const command = commands.has(args[0]!) ? `tagwright ${args[0]}` : 'tagwright';
      console.error(`See "${command} --help".`);
    }
    return exitCodeOf(error);
  }
}
