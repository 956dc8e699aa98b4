// Compiles the kernels to WebAssembly, and writes the binary as Base64 to core/solver/kernels-binary.ts.
import asc from 'assemblyscript/asc';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const baseDir = fileURLToPath(new URL('.', import.meta.url));
let binary;
const { error } = await asc.main(
  [
    'index.ts',
    '--baseDir',
    baseDir,
    '-o',
    'kernels.wasm',
    '-O3',
    '--enable',
    'simd',
    '--runtime',
    'stub',
    '--noAssert',
    '--disableWarning',
    '201',
    '--use',
    'abort=',
  ],
  {
    stderr: process.stderr,
    // TypeScript's tools reject a decorator on a function, so the source writes `@inline` in a comment.
    readFile(name, folder) {
      try {
        return readFileSync(resolve(folder, name), 'utf8').replaceAll('// @inline', '@inline');
      } catch {
        return null;
      }
    },
    writeFile: (_, contents) => void (binary = contents),
  },
);
if (error) throw error;
writeFileSync(
  resolve(baseDir, '../core/solver/kernels-binary.ts'),
  `// Built from src/kernels by \`npm run build:kernels\`.\nexport const KERNELS_BASE64: string =\n  '${Buffer.from(binary).toString('base64')}';\n`,
);
