#!/usr/bin/env node
// The `neraca` command. better-sqlite3 crashes on Node below 22, so an older Node hands over to the one in `node_modules`.
import { spawn } from 'node:child_process';
import module from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const REQUIRED_MAJOR = 24;

function packagedNode() {
  const require = module.createRequire(import.meta.url);
  const manifest = require.resolve('node/package.json');
  return join(dirname(manifest), require(manifest).bin.node);
}

function handOver() {
  const child = spawn(packagedNode(), [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: 'inherit' });
  // At a terminal, Ctrl+C reaches the child by itself; a second one would cut its rollback short.
  process.on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  for (const signal of ['SIGTERM', 'SIGHUP']) process.on(signal, () => child.kill(signal));
  child.on('exit', (code) => process.exit(code ?? 1));
  child.on('error', (error) => {
    console.error(
      `Neraca needs Node ${REQUIRED_MAJOR}, and its own copy did not start (${error.message}). Run: npm rebuild node`,
    );
    process.exit(1);
  });
}

if (Number.parseInt(process.versions.node) >= REQUIRED_MAJOR) {
  module.enableCompileCache();
  await import('../out/main/cli.js');
} else {
  handOver();
}
