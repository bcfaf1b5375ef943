// What the app remembers between runs, outside any book.
import { Log } from '#kernel/log';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { DEFAULT_AGENT_PORT } from '#shared/access';
import { clientGroup, clientSummary } from '#shared/clients';
import { agentPort, appearance } from '#shared/desk';

// Each field falls back by itself, so that no damage to this file can keep the welcome screen from opening.
const schema = z.object({
  language: appearance.shape.language.catch('id'),
  theme: appearance.shape.theme.catch('auto'),
  agentPort: agentPort.catch({ isOn: false, port: DEFAULT_AGENT_PORT }),
  recent: z.array(z.object({ path: z.string(), name: z.string() })).catch([]),
  clients: z.record(z.string(), z.object({ stamp: z.string(), summary: clientSummary })).catch({}),
  hiddenClients: z.array(z.string()).catch([]),
  groups: z.array(clientGroup).catch([]),
  /** The day of each book's last backup by hand. */
  backedUp: z.record(z.string(), z.string()).catch({}),
  backups: z
    .object({ secondFolder: z.string().nullable(), password: z.string().nullable() })
    .catch({ secondFolder: null, password: null }),
  window: z
    .object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), isMaximized: z.boolean() })
    .nullable()
    .catch(null),
});

export type PreferenceValues = z.output<typeof schema>;

export interface Folders {
  settings: string;
  books: string;
}

function applicationData(): string {
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return process.env.APPDATA ?? process.env.XDG_CONFIG_HOME ?? join(homedir(), '.config');
}

/** `NERACA_HOME` keeps settings and new books in one folder, as on a portable drive. */
export function defaultFolders(documents = join(homedir(), 'Documents')): Folders {
  const home = process.env.NERACA_HOME;
  return home
    ? { settings: home, books: join(home, 'books') }
    : { settings: join(applicationData(), 'Neraca'), books: join(documents, 'Neraca') };
}

export function logIn({ settings }: Folders): Log {
  return new Log(join(settings, 'neraca.log'));
}

function readJson(path: string): unknown {
  try {
    return JSON.parse(readFileSync(path, 'utf8'));
  } catch {
    return {};
  }
}

export class Preferences {
  values: PreferenceValues;
  readonly #path: string;

  readonly #log: Log;

  constructor(folder: string, log: Log) {
    this.#log = log;
    this.#path = join(folder, 'preferences.json');
    this.values = schema.safeParse(readJson(this.#path)).data ?? schema.parse({});
  }

  update(changes: Partial<PreferenceValues>): void {
    this.values = { ...this.values, ...changes };
    try {
      mkdirSync(dirname(this.#path), { recursive: true });
      writeFileSync(`${this.#path}.part`, JSON.stringify(this.values, null, 2), { mode: 0o600 });
      renameSync(`${this.#path}.part`, this.#path);
    } catch (error) {
      // The books matter more: a read-only settings folder must not stop work.
      this.#log.fault('saving preferences', error);
    }
  }
}
