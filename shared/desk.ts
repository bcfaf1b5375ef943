// What the window can ask of its host besides operations: which book is open, files on this computer, preferences.
// These take paths, so they are never offered to agents.
import { z } from 'zod';
import { demoEntities } from './business.ts';
import { clientGroup, type Client, type ClientGroup, type PackResult } from './clients.ts';
import type { NewBook } from './contracts/book.ts';
import { day, fileInput, month } from './contracts/fields.ts';
import type { Reply } from './contracts/index.ts';
import type { ErrorData } from './errors.ts';
import { languages, type Notice } from './text.ts';

export const BOOK_EXTENSION = 'neraca';
export const BACKUP_EXTENSION = 'neraca-backup';

export const appearance = z.object({ language: z.enum(languages), theme: z.enum(['auto', 'light', 'dark']) });
export type Appearance = z.output<typeof appearance>;

export const agentPort = z.strictObject({ isOn: z.boolean(), port: z.int().min(0).max(65_535) });

export interface PortState extends z.output<typeof agentPort> {
  /** Null while it is not listening. */
  url: string | null;
  error: ErrorData | null;
}

const path = z.string().min(1).max(4096);
/** Names a running request, for its progress and for cancelling it. */
const ticket = z.string().max(100).optional();
const fileKind = z.enum(['book', 'backup']);
export type FileKind = z.output<typeof fileKind>;

export const deskInputs = {
  call: z.strictObject({
    operation: z.string(),
    input: z.unknown(),
    dryRun: z.boolean().optional(),
    book: path.optional(),
    ticket,
  }),
  cancel: z.strictObject({ ticket: z.string() }),
  logFault: z.strictObject({ stack: z.string() }),
  state: z.strictObject({}),
  open: z.strictObject({ path }),
  close: z.strictObject({}),
  create: z.strictObject({ path: path.optional(), profile: z.custom<NewBook>(), copyFrom: path.optional() }),
  demo: z.strictObject({ entity: z.enum(demoEntities), ticket }),
  backup: z.strictObject({ path }),
  restore: z.strictObject({ backup: path, path: path.optional(), password: z.string().optional() }),
  setBackups: z.strictObject({ secondFolder: path.nullable(), password: z.string().min(8).max(200).nullish() }),
  clients: z.strictObject({ add: path.optional(), hide: path.optional(), ticket }),
  keptClients: z.strictObject({}),
  writePacks: z.strictObject({ paths: z.array(path), period: month, ticket }),
  consolidate: z.strictObject({
    paths: z.array(path).min(1),
    from: day,
    to: day,
    eliminate: z.array(z.string()).optional(),
    language: appearance.shape.language.optional(),
  }),
  setGroups: z.strictObject({ groups: z.array(clientGroup) }),
  forget: z.strictObject({ path }),
  setAppearance: appearance.partial(),
  setAgentPort: agentPort,
  suggestPath: z.strictObject({ name: z.string().max(200), kind: fileKind }),
  listFolder: z.strictObject({ folder: path, kind: fileKind }),
  choosePath: z.strictObject({ kind: fileKind, suggested: path.optional() }),
  saveFile: fileInput,
};

export interface BookOnDisk {
  path: string;
  name: string;
}

export interface DeskState extends Appearance {
  book: BookOnDisk | null;
  recent: (BookOnDisk & { exists: boolean })[];
  booksFolder: string;
  logFile: string | null;
  groups: ClientGroup[];
  backups: {
    folder: string | null;
    last: string | null;
    secondFolder: string | null;
    hasPassword: boolean;
    error: ErrorData | null;
    isSynced: boolean;
  };
  agentPort: PortState;
  /** Why the book that was asked for from outside the window did not open. */
  openError: ErrorData | null;
}

export interface FolderListing {
  folder: string;
  parent: string | null;
  separator: string;
  entries: (BookOnDisk & { isFolder: boolean })[];
}

export interface DeskOutputs {
  call: object;
  cancel: null;
  logFault: null;
  state: DeskState;
  open: DeskState;
  close: DeskState;
  create: { warnings?: Notice[] };
  demo: DeskState;
  backup: { path: string; head: string };
  restore: { path: string; head: string };
  forget: DeskState;
  setBackups: DeskState;
  setGroups: DeskState;
  clients: Client[];
  keptClients: Client[];
  writePacks: PackResult[];
  consolidate: Reply<'calc.consolidate'>;
  setAppearance: DeskState;
  setAgentPort: DeskState;
  suggestPath: string;
  listFolder: FolderListing;
  /** A native dialog: to save where `suggested` is given, else to open. Null if it was dismissed. */
  choosePath: string | null;
  saveFile: string | null;
}

export type DeskAction = keyof typeof deskInputs;
export type DeskRequest<Action extends DeskAction> = z.input<(typeof deskInputs)[Action]>;
export type DeskInput<Action extends DeskAction> = z.output<(typeof deskInputs)[Action]>;

export type DeskResult = { data: unknown } | { error: ErrorData };

export type MenuCommand = 'new-book' | 'open-book' | 'close-book' | 'backup' | 'restore' | 'settings' | 'search';

export type DeskEvent =
  | { type: 'book-changed' }
  | { type: 'state-changed' }
  | { type: 'progress'; ticket: string; fraction: number }
  | { type: 'menu'; command: MenuCommand };

/** What the preload script gives the window. The browser host offers the same over HTTP. */
export interface Bridge {
  send(action: DeskAction, input: unknown): Promise<DeskResult>;
  onEvent(listener: (event: DeskEvent) => void): () => void;
}
