import { writeFile } from 'node:fs/promises';
import asc from 'assemblyscript/asc';

/** Compiles the SIMD kernel into the module that the renderer imports. */
export async function buildKernel() {
  let binary;
  const { error, stderr } = await asc.main(
    ['src/render/assembly/kernel.ts', '-o', 'kernel.wasm', '-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'],
    { writeFile: (_name, contents) => void (binary = contents) },
  );
  if (error) throw new Error(stderr.toString());
  const text = [...binary].map((byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
  await writeFile('src/render/kernel-binary.js', `export const KERNEL_BINARY = '${text}';\n`);
}
