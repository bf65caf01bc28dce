#!/usr/bin/env node
import { main } from './main.js';

const exitCode = await main(process.argv.slice(2));
// A plugin or an app may have left a timer running, so wait only for what is being printed.
process.stdout.write('', () => process.stderr.write('', () => process.exit(exitCode)));
