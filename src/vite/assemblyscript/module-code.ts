import { fileURLToPath } from 'node:url';
import type { Output } from './compile.js';
import type { Export } from './exports.js';
import { embedSourceMap } from './source-map.js';

const runtime = fileURLToPath(new URL('./runtime.js', import.meta.url)).replaceAll('\\', '/');
const quote = JSON.stringify;

/** AssemblyScript only writes bindings that await, which would make every importer wait too. */
function synchronous(bindings: string): string {
  const replacements = [
    ['export async function instantiate(', 'function instantiate('],
    ['await WebAssembly.instantiate(', 'new WebAssembly.Instance('],
  ] as const;
  return replacements.reduce((code, [from, to]) => {
    if (code.includes(from)) return code.replace(from, to);
    throw new Error('This version of assemblyscript is not supported. Install version 0.28.');
  }, bindings);
}

/** The JavaScript modules that `@external` declarations name. */
function importedModules(binary: Uint8Array): string[] {
  const imports = WebAssembly.Module.imports(new WebAssembly.Module(binary as BufferSource));
  const external = imports.filter(({ module }) => module !== 'env');
  const unplaced = external.find(({ module }) => module.endsWith('.as'));
  if (unplaced) {
    throw new Error(
      `Say where "${unplaced.name}" comes from: @external('./file.js', '${unplaced.name}').`,
    );
  }
  return [...new Set(external.map(({ module }) => module))];
}

function valueOf(exported: Export): string {
  const name = quote(exported.name);
  if (exported.kind === 'function')
    return `/* @__PURE__ */ expose(instance, ${name}, ${quote(exported.signature)})`;
  return `instance[${name}]${exported.kind === 'constant' ? '.value' : ''}`;
}

/** The JavaScript module that stands for a `*.as.ts` file, with the WebAssembly inside it. */
export function moduleCode({ binary, bindings, sourceMap, exports }: Output): string {
  const modules = importedModules(binary);
  const imports = modules.map((module, at) => `${quote(module)}: import${at}`).join(', ');
  const base64 = Buffer.from(sourceMap ? embedSourceMap(binary, sourceMap) : binary).toString(
    'base64',
  );
  return [
    `import { compile, expose } from ${quote(runtime)};`,
    ...modules.map((module, at) => `import * as import${at} from ${quote(module)};`),
    synchronous(bindings),
    `const instance = instantiate(compile('${base64}'), { ${imports} });`,
    ...exports.map((exported, at) => `const export${at} = ${valueOf(exported)};`),
    `export { ${exports.map(({ name }, at) => `export${at} as ${name}`).join(', ')} };`,
  ].join('\n');
}
