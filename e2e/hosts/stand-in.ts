// Runs the built main bundle under Node, with the stand-in as its `electron`.
import { registerHooks } from 'node:module';
import { fakeElectron } from './fake-electron.ts';
import { answerDialogs, nativeFiles } from './native-dialogs.ts';

const MAIN = new URL('../../out/main/main.js', import.meta.url);
let runs = 0;

export async function runMainBundle({ page, home, book, isFirstInstance }) {
  const fake = fakeElectron({ page, documents: home, isFirstInstance });
  runs += 1;
  globalThis.standInElectron = fake.module;
  const source = `export const { ${Object.keys(fake.module)} } = globalThis.standInElectron; // run ${runs}`;
  const hooks = registerHooks({
    resolve: (specifier, context, next) =>
      specifier === 'electron'
        ? { url: `data:text/javascript,${encodeURIComponent(source)}`, shortCircuit: true }
        : next(specifier, context),
  });
  // Each run of the bundle listens to this one process.
  process.removeAllListeners('uncaughtExceptionMonitor');
  process.env.NERACA_HOME = home;
  process.argv = ['electron', '.', ...(book ? [book] : [])];
  await import(`${MAIN}?run=${runs}`).finally(() => hooks.deregister());
  return fake;
}

export async function startInStandIn(options) {
  const { module, seen, loaded } = await runMainBundle(options);
  await loaded;
  return {
    page: options.page,
    electron: module,
    seen,
    ...nativeFiles(options.home, (answer) => answerDialogs(module, answer)),
    stop() {
      seen.windows[0].close();
      return seen.hasQuit.promise;
    },
  };
}
