import { spawnSync } from 'node:child_process';
import { installAndBuild } from './setup.js';

installAndBuild();

const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
if (hasDisplay && !process.argv.includes('--browser')) {
  // Fetches the Electron binary once. If that fails, the app says so and runs in the browser.
  spawnSync('npm exec --no -- install-electron', { shell: true, stdio: ['ignore', 2, 'ignore'], timeout: 600_000 });
}

// npm runs scripts in the package's folder, but a book is named from where the command was typed.
process.chdir(process.env.INIT_CWD ?? '.');
await import('./neraca.js');
