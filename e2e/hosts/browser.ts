// The app as `neraca --browser` serves it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { LAUNCHER } from '#testing/command';

export async function serveApp(home, book) {
  const child = spawn(process.execPath, [LAUNCHER, ...(book ? [book] : []), '--browser'], {
    env: { ...process.env, NERACA_HOME: home },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const [link] = await once(createInterface({ input: child.stdout }), 'line');
  return {
    link,
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}

export async function startInBrowser({ page, home, book }) {
  const { link, stop } = await serveApp(home, book);
  await page.goto(link);
  return {
    page,
    stop,
    async saveFile(trigger) {
      const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
      return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
    },
    async choosePath(path, trigger) {
      await trigger();
      await page.getByRole('textbox', { name: 'Berkas' }).fill(path);
      await page.keyboard.press('Enter');
    },
  };
}
