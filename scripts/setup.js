// Brings a fresh clone to a built state. Runs on any Node from 20, before any package is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';

/** Runs a command line, and ends this process if it fails. */
export function run(command, { quiet = false } = {}) {
  // With `quiet` the output goes to stderr, which keeps stdout for the app's link.
  const { status } = spawnSync(command, { shell: true, stdio: ['inherit', quiet ? 2 : 'inherit', 'inherit'] });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const marker = 'node_modules/.package-lock.json';
  return (
    existsSync(marker) &&
    existsSync('node_modules/electron-vite') &&
    statSync(marker).mtimeMs >= statSync('package-lock.json').mtimeMs
  );
}

export function installAndBuild() {
  // Installing builds too, through the `prepare` script.
  run(isInstalled() ? 'npm run --silent build' : 'npm ci --include=dev --loglevel=error', { quiet: true });
}
