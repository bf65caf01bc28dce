// Compiles the list planner and the tree differ and inlines them, so that users have no .wasm file
// to host. The differ's source is also copied as TypeScript, for pages that forbid WebAssembly.
import asc from 'assemblyscript/asc';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';

async function inline(name, folder, constant) {
  const source = `wasm/${name}.ts`;
  const flags = '--outFile out.wasm --runtime stub -O3 --shrinkLevel 1 --converge --noAssert';
  let binary;
  const { error, stderr } = await asc.main([source, ...flags.split(' ')], {
    writeFile: (_, contents) => void (binary = contents),
  });
  if (error) throw new Error(`${source} does not compile:\n${stderr}`);
  writeFileSync(
    `src/patcher/${folder}/${name}.generated.ts`,
    `export const ${constant}: string = '${Buffer.from(binary).toString('base64')}';\n`,
  );
}

function copyAsTypeScript(file) {
  const source = readFileSync(`wasm/${file}`, 'utf8')
    .replace(/\bi32\b/g, 'number')
    .replace(/\bbool\b/g, 'boolean')
    .replace(/from '\.\/(.+)'/g, (_, name) =>
      name === 'machine' ? "from './machine.js'" : `from './js-${name}.generated.js'`,
    );
  writeFileSync(`src/patcher/tree/js-${file.replace('.ts', '.generated.ts')}`, source);
}

await inline('list-planner', 'list', 'listPlannerBase64');
await inline('tree-differ', 'tree', 'treeDifferBase64');
for (const file of readdirSync('wasm')) {
  if (file !== 'machine.ts' && file !== 'list-planner.ts') copyAsTypeScript(file);
}
