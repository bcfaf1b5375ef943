export { BackupKeeper } from './backup-keeper.ts';
export { Desk, type Dialogs } from './desk.ts';
export { extensions } from './paths.ts';
export { defaultFolders, logIn, Preferences } from './preferences.ts';
export type { StartPort } from './port-switch.ts';
export type { Borrow } from './clients.ts';
export { consolidateBooks } from './clients.ts';
