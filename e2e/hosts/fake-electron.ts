// A stand-in for the `electron` module. Its window is a real Chromium page, and its IPC structured-clones.
import { fork } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';

// Chromium cannot load app://, so the page lives at an address that is answered without any network.
const PAGE_ORIGIN = 'https://neraca.localhost';
const toPageUrl = (url) => url.replace('app://neraca', PAGE_ORIGIN);
const toAppUrl = (url) => url.replace(PAGE_ORIGIN, 'app://neraca');

/** Runs in the page, as a sandboxed preload would: CommonJS, with nothing to require but `electron`. */
function rendererSide() {
  const listeners = new Set();
  window.deliverToRenderer = (channel, message) => {
    for (const { channel: wanted, listener } of listeners) if (wanted === channel) listener({}, message);
  };
  const electron = {
    contextBridge: { exposeInMainWorld: (name, api) => Object.assign(window, { [name]: api }) },
    ipcRenderer: {
      invoke: (channel, ...message) => window.invokeMain(channel, structuredClone(message)),
      on: (channel, listener) => listeners.add({ channel, listener }),
    },
  };
  return (name) => {
    if (name !== 'electron') throw new Error(`A sandboxed preload cannot require ${name}`);
    return electron;
  };
}

/** A utility process has `parentPort`, whose messages come wrapped in an event. */
const PARENT_PORT = `process.once('disconnect', process.exit).parentPort = {
  postMessage: (message) => process.send(structuredClone(message)),
  on: (_name, listener) => process.on('message', (data) => listener({ data: structuredClone(data) })),
}`;

function forkUtilityProcess(script) {
  const execArgv = ['--import', `data:text/javascript,${encodeURIComponent(PARENT_PORT)}`];
  const child = fork(script, { serialization: 'advanced', execArgv });
  return Object.assign(child, { postMessage: (message) => child.send(message) });
}

export function fakeElectron({ page, documents, isFirstInstance = true }) {
  const seen = {
    windows: [],
    handlers: new Map(),
    schemes: [],
    menu: [],
    errors: [],
    permissions: {},
    utilityProcesses: [],
    hasQuit: Promise.withResolvers(),
  };
  const loaded = Promise.withResolvers();
  let isReady = false;
  let serve;

  const app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    getPath: () => documents,
    setPath() {},
    requestSingleInstanceLock: () => isFirstInstance,
    whenReady: () => new Promise((resolve) => setImmediate(() => resolve((isReady = true)))),
    exit: (code) => loaded.reject(new Error(`The app exited with ${code}: ${seen.errors.join()}`)),
    quit() {
      let isPrevented = false;
      app.emit('will-quit', { preventDefault: () => (isPrevented = true) });
      if (!isPrevented) seen.hasQuit.resolve();
    },
  });

  class BrowserWindow extends EventEmitter {
    constructor(options) {
      super();
      if (!isReady) throw new Error('Cannot create BrowserWindow before app is ready');
      Object.assign(this, {
        options,
        bounds: { x: 0, y: 0, width: options.width, height: options.height },
        focusCount: 0,
      });
      this.webContents = Object.assign(new EventEmitter(), {
        reload: () => void page.reload(),
        setWindowOpenHandler: (handler) => (this.onWindowOpen = handler),
        // As in Electron, a message for a page that is still loading is lost.
        send: (channel, message) =>
          void page
            .evaluate((sent) => window.deliverToRenderer?.(...sent), [channel, structuredClone(message)])
            .catch(() => {}),
      });
      seen.windows.push(this);
    }

    async loadURL(url) {
      await page.route('**/*', async (route) => {
        const response = await serve(new Request(toAppUrl(route.request().url())));
        await route.fulfill({
          status: response.status,
          headers: Object.fromEntries(response.headers),
          body: Buffer.from(await response.arrayBuffer()),
        });
      });
      await page.exposeBinding('invokeMain', async ({ frame }, channel, message) =>
        structuredClone(
          await seen.handlers.get(channel)(
            { senderFrame: { url: toAppUrl(frame.url()) } },
            ...structuredClone(message),
          ),
        ),
      );
      await page.addInitScript(
        `((require) => { ${readFileSync(this.options.webPreferences.preload, 'utf8')} })((${rendererSide})())`,
      );
      await page.goto(toPageUrl(url));
      loaded.resolve();
    }

    close() {
      this.emit('close');
      this.emit('closed');
      app.emit('window-all-closed');
    }

    focus = () => (this.focusCount += 1);
    maximize = () => (this.maximized = true);
    isMaximized = () => this.maximized ?? false;
    isMinimized = () => false;
    getNormalBounds = () => this.bounds;
  }

  const module = {
    app,
    BrowserWindow,
    dialog: { showErrorBox: (_title, message) => seen.errors.push(message) },
    ipcMain: { handle: (channel, handler) => seen.handlers.set(channel, handler) },
    Menu: { buildFromTemplate: (template) => template, setApplicationMenu: (menu) => (seen.menu = menu) },
    nativeTheme: { shouldUseDarkColors: false },
    protocol: {
      registerSchemesAsPrivileged(schemes) {
        if (isReady) throw new Error('Schemes must be registered before the app is ready');
        seen.schemes = schemes;
      },
      handle(_scheme, handler) {
        if (!isReady) throw new Error('A protocol can be handled only once the app is ready');
        serve = handler;
      },
    },
    utilityProcess: {
      fork(script) {
        if (!isReady) throw new Error('A utility process can be started only once the app is ready');
        seen.utilityProcesses.push(forkUtilityProcess(script));
        return seen.utilityProcesses.at(-1);
      },
    },
    screen: { getAllDisplays: () => [{ workArea: { x: 0, y: 0, width: 1920, height: 1080 } }] },
    session: {
      defaultSession: {
        setPermissionRequestHandler: (handler) => (seen.permissions.request = handler),
        setPermissionCheckHandler: (handler) => (seen.permissions.check = handler),
      },
    },
  };
  return { module, seen, loaded: loaded.promise };
}
