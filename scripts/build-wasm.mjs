// Compiles the list planner and inlines it, so that users have no .wasm file to host.
import asc from 'assemblyscript/asc';
import { writeFileSync } from 'node:fs';

let binary;
const { error, stderr } = await asc.main(
  [
    'wasm/list-planner.ts',
    '--outFile',
    'out.wasm',
    '--runtime',
    'stub',
    '-O3',
    '--shrinkLevel',
    '1',
    '--noAssert',
  ],
  { writeFile: (_, contents) => void (binary = contents) },
);
if (error) throw new Error(`wasm/list-planner.ts does not compile:\n${stderr}`);

writeFileSync(
  'src/patcher/list-planner.generated.ts',
  `export const listPlannerBase64: string = '${Buffer.from(binary).toString('base64')}';\n`,
);
