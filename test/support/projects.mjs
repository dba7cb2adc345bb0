// For tests that use the package as others would: installed in a folder outside the checkout.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { ROOT } from './pages.mjs';

/** A folder that lasts until the tests of this file end. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'resonance-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Returns what the command prints. If it fails, the error holds all of its output. */
export function run(command, cwd, env = {}) {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, ...env } });
  } catch (error) {
    throw new Error(`${command}\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

/** Packs what has been built into `folder`, and returns the tarball's path. */
export const pack = (folder) =>
  join(folder, run(`npm pack --ignore-scripts --pack-destination "${folder}"`, ROOT).trim().split('\n').at(-1));
