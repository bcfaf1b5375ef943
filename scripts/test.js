import { spawnSync } from 'node:child_process';
import { findBrowser } from './find-browser.js';
import { installAndBuild, run } from './setup.js';

function has(command) {
  return spawnSync(command, ['--version']).status === 0;
}

function installTools() {
  // The tests that compare with `ledger` and `hledger` skip themselves where those cannot be installed.
  const missing = [!findBrowser() && 'chromium', ...['ledger', 'hledger'].filter((tool) => !has(tool))]
    .filter(Boolean)
    .join(' ');
  if (missing && process.getuid?.() === 0 && has('apt-get')) {
    spawnSync(`apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${missing}`, {
      shell: true,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
  }
  if (!findBrowser()) run('npm exec --no -- playwright install chromium');
}

installAndBuild();
installTools();
run('npm exec --no -- vitest run');
run('npm exec --no -- playwright test');
