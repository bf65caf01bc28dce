import { parseArgs } from 'node:util';
import { Misuse } from './errors.js';
import { suggest } from './suggest.js';
import { bold, columns } from './terminal.js';

export interface Flag {
  help: string;
  short?: string;
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  /** The value that it has when it is given none. */
  alone?: string;
}

type Flags = Record<string, Flag>;

/** The flags that were given. */
export type Given<Known extends Flags> = {
  [Name in keyof Known]?: Known[Name] extends { value: string } ? string : true;
};

export interface Command<Known extends Flags = Flags> {
  summary: string;
  /** What the help calls its one argument, if it takes one. */
  argument?: string;
  flags: Known;
  /** The end of its help. */
  details?: string;
  /** Resolves when the command is over, which for a server is when it has stopped. */
  run(flags: Given<Known>, argument: string | undefined): void | Promise<void>;
}

export const defineCommand = <Known extends Flags>(command: Command<Known>): Command =>
  command as Command;

export function helpOf(name: string, { summary, argument, flags, details }: Command): string {
  const all: Flags = { ...flags, help: { short: 'h', help: 'Show this help' } };
  const rows = Object.entries(all).map(([long, { short, value, alone, help }]) => {
    const placeholder = alone ? `[${value}]` : (value ?? '');
    return [`${short ? `-${short},` : '   '} --${long} ${placeholder}`.trimEnd(), help];
  });
  return [
    `${summary}.`,
    `${bold('Usage:')} tagwright ${name}${argument ? ` ${argument}` : ''} [flags]`,
    [bold('Flags:'), ...columns(rows)].join('\n'),
    ...(details ? [details] : []),
  ].join('\n\n');
}

/** Reads a command's part of the command line. Anything that it does not take is a misuse. */
export function parse(command: Command, args: string[]): [Given<Flags>, string | undefined] {
  const flags = new Map(Object.entries(command.flags));
  // Values are paired with their flags below, so that `--host --open` is two flags.
  const { tokens } = parseArgs({ args, strict: false, tokens: true });
  const given: Record<string, string | true> = {};
  const positionals: string[] = [];

  for (let token; (token = tokens.shift());) {
    if (token.kind === 'positional') positionals.push(token.value);
    if (token.kind !== 'option') continue;

    const { name: typed, rawName } = token;
    const found = [...flags].find(([name, { short }]) => name === typed || short === typed);
    if (!found) {
      const known = [...flags.keys(), 'help'].map((name) => `--${name}`);
      throw new Misuse(`There is no flag "${rawName}". ${suggest(rawName, known) ?? ''}`);
    }

    const [name, flag] = found;
    let value: string | undefined = token.value;
    if (!flag.value) {
      if (value !== undefined) throw new Misuse(`--${name} takes no value.`);
      given[name] = true;
      continue;
    }
    if (value === undefined && tokens[0]?.kind === 'positional') {
      value = tokens[0].value;
      tokens.shift();
    }
    value ??= flag.alone;
    if (!value) throw new Misuse(`--${name} needs a value: --${name} ${flag.value}`);
    given[name] = value;
  }

  const extra = positionals[command.argument ? 1 : 0];
  if (extra !== undefined) throw new Misuse(`The argument "${extra}" is one too many.`);
  return [given as Given<Flags>, positionals[0]];
}
