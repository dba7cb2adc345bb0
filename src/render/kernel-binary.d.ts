/** `assembly/kernel.ts`, compiled, with one character for each byte. The build writes the module itself. */
export const KERNEL_BINARY: string;
