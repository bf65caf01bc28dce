import { normalize, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Logger } from 'vite';
import type { WasmMode } from '../flags.js';
import type { Compilation } from './compile.js';
import { describeProblem } from './problems.js';
import { areUnchanged } from './sources.js';
import { compileInThread } from './thread.js';

const sizeOf = ({ length }: Uint8Array): string =>
  length < 1000 ? `${length} B` : `${(length / 1000).toFixed(1)} kB`;

/** Compiles an app's files, once for the client and the server together, and reports on it. */
export class Compiler {
  /** The last result for each file that the app imports. */
  readonly results = new Map<string, Compilation & { mode: WasmMode }>();
  readonly #turns = new Map<string, Promise<unknown>>();

  constructor(
    readonly root: string,
    readonly logger: Logger,
    public mode: WasmMode,
  ) {}

  /** The result for `file` as it is now. */
  compile(file: string): Promise<Compilation> {
    const result = (this.#turns.get(file) ?? Promise.resolve()).then(() => this.#refresh(file));
    this.#turns.set(
      file,
      result.catch(() => {}),
    );
    return result;
  }

  /** The imported files whose result depends on `path`. */
  dependentsOf(path: string): string[] {
    return [...this.results].flatMap(([file, { sources }]) =>
      sources.has(normalize(path)) ? file : [],
    );
  }

  async #refresh(file: string): Promise<Compilation> {
    // A file saved, or a mode chosen, during a compilation makes it go round again.
    for (;;) {
      const last = this.results.get(file);
      if (last && (await areUnchanged(last.sources)) && last.mode === this.mode) return last;
      const { mode } = this;
      this.results.set(file, { ...(await this.#run(file, mode)), mode });
    }
  }

  async #run(file: string, mode: WasmMode): Promise<Compilation> {
    const { root, logger } = this;
    const name = `${relative(root, file)} (${mode})`;
    const start = performance.now();
    logger.info(`Compiling ${name}`);
    const compilation = await compileInThread({ root, file, mode });
    for (const warning of compilation.warnings) logger.warn(describeProblem(warning, root));
    if (compilation.output) {
      const { binary } = compilation.output;
      const seconds = ((performance.now() - start) / 1000).toFixed(1);
      logger.info(
        `Compiled ${name} in ${seconds} s: ${sizeOf(binary)}, ${sizeOf(gzipSync(binary))} gzipped`,
      );
    }
    return compilation;
  }
}
