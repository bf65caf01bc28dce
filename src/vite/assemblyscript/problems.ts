import { relative } from 'node:path';
import type { Compilation, Problem } from './compile.js';

/** `file:line:column: message`, which terminals and editors make a link of. */
export function describeProblem({ message, at }: Problem, root?: string): string {
  if (!at) return message;
  return `${root ? relative(root, at.file) : at.file}:${at.line}:${at.column}: ${message}`;
}

/** The lines around a place, with a mark under it. */
function frameOf(source: string, line: number, column: number): string {
  const width = String(line + 2).length;
  return source
    .split(/\r?\n/)
    .flatMap((text, at) => {
      if (Math.abs(at + 1 - line) > 2) return [];
      const shown = `${String(at + 1).padEnd(width)} | ${text}`;
      const indent = text.slice(0, column - 1).replace(/[^\t]/g, ' ');
      return at + 1 === line ? [shown, `${' '.repeat(width)} | ${indent}^`] : shown;
    })
    .join('\n');
}

/** An error that lists every problem, with the first one's place where Vite's overlay reads it. */
export function compileError({ errors, sources }: Compilation, root: string, file: string): Error {
  const error = new Error(errors.map((problem) => describeProblem(problem, root)).join('\n'));
  // Where the plugin was in its own code says nothing about the app. The overlay links whole paths.
  error.stack = errors.map((problem) => describeProblem(problem)).join('\n');
  const at = errors.find((problem) => problem.at)?.at;
  return Object.assign(error, {
    plugin: 'tagwright:assemblyscript',
    id: at?.file ?? file,
    ...(at && { loc: at, frame: frameOf(sources.get(at.file) ?? '', at.line, at.column) }),
  });
}
