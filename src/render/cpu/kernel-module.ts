import { KERNEL_HEX } from '../generated/kernel.js';

/** `null` once compiling has failed, so that a page's policy is asked, and reports, only once. */
let compiled: WebAssembly.Module | null | undefined;

/** The SIMD kernel, unless WebAssembly is absent or forbidden. */
export function kernelModule(): WebAssembly.Module | null {
  if (compiled !== undefined) return compiled;
  try {
    compiled = new WebAssembly.Module(Uint8Array.from(KERNEL_HEX.match(/../g)!, (byte) => parseInt(byte, 16)));
  } catch {
    compiled = null;
  }
  return compiled;
}
