import { parseArgs } from 'node:util';

const suites = [
  'table',
  'mount',
  'rows',
  'edit',
  'signals',
  'patch',
  'wasm',
  'router',
  'parse',
  'live',
  'scale',
  'size',
  'load',
];

const usage = `Usage: npm run bench -- [suite...] [options]

Suites: ${suites.join(', ')}. The default is all of them.

  --samples N          Timed samples of each operation, instead of the suite's own number
  --contenders A,B     Only the contenders whose names contain one of these
  --operations A,B     The same for operations, without their commas: "create 1000,swap"
  --source             Bundle Tagwright from its source, without building it
  --profile FOLDER     Also save CPU profiles and list the busiest functions. Does not minify
  --markdown           Print the tables as Markdown`;

function refuse(problem) {
  console.error(`${problem}\n\n${usage}`);
  process.exit(2);
}

function parse(args) {
  try {
    return parseArgs({
      args,
      allowPositionals: true,
      options: {
        samples: { type: 'string' },
        contenders: { type: 'string' },
        operations: { type: 'string' },
        source: { type: 'boolean' },
        profile: { type: 'string' },
        markdown: { type: 'boolean' },
        help: { type: 'boolean' },
      },
    });
  } catch (error) {
    refuse(error.message);
  }
}

/** Reads the command line, and exits with the usage if it is wrong. */
export function readOptions(args) {
  const { values, positionals } = parse(args);
  if (values.help) {
    console.log(usage);
    process.exit();
  }
  const unknown = positionals.find((name) => !suites.includes(name));
  if (unknown) refuse(`There is no suite named "${unknown}".`);
  if (values.samples !== undefined && !/^[1-9]\d*$/.test(values.samples)) {
    refuse(`--samples takes a whole number above 0, not "${values.samples}".`);
  }
  return {
    ...values,
    samples: values.samples && Number(values.samples),
    suites: positionals.length ? positionals : suites,
  };
}

const plain = (name) => name.toLowerCase().replaceAll(',', '');

/** The names that a comma-separated filter picks. With no filter, all of them. */
export function pick(names, filter) {
  if (!filter) return names;
  const wanted = filter.split(',').map(plain).filter(Boolean);
  const isWhole = (part) => names.some((name) => plain(name) === part);
  const picked = names.filter((name) =>
    wanted.some((part) => (isWhole(part) ? plain(name) === part : plain(name).includes(part))),
  );
  if (!picked.length) throw new Error(`"${filter}" matches none of: ${names.join('; ')}.`);
  return picked;
}
