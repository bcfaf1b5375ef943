import { Menu, type MenuItemConstructorOptions } from 'electron';
import type { Desk } from '#features/desk';
import type { MenuCommand } from '#shared/desk';
import { translator } from '#shared/text';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };

export function installMenu(desk: Desk): void {
  const { language, book, recent } = desk.state;
  const say = translator(language);
  const command = (label: string, name: MenuCommand, accelerator?: string, enabled = true): Item => ({
    label,
    accelerator,
    enabled,
    click: () => desk.emit({ type: 'menu', command: name }),
  });
  const hasBook = book !== null;

  const file: Item[] = [
    command(say('Buku baru…', 'New book…'), 'new-book', 'CmdOrCtrl+N'),
    command(say('Buka buku…', 'Open book…'), 'open-book', 'CmdOrCtrl+O'),
    {
      label: say('Buku terakhir', 'Recent books'),
      enabled: recent.length > 0,
      // A single ampersand would mark a shortcut letter.
      submenu: recent.map(({ name, path, exists }) => ({
        label: name.replaceAll('&', '&&'),
        enabled: exists,
        click: () => void desk.openOrReport(path),
      })),
    },
    command(say('Keluar dari buku ini', 'Close this book'), 'close-book', undefined, hasBook),
    SEPARATOR,
    command(say('Buat cadangan…', 'Back up…'), 'backup', 'CmdOrCtrl+Shift+S', hasBook),
    command(say('Pulihkan cadangan…', 'Restore a backup…'), 'restore'),
    SEPARATOR,
    command(say('Pengaturan', 'Settings'), 'settings', 'CmdOrCtrl+,', hasBook),
    SEPARATOR,
    { label: say('Keluar dari Neraca', 'Quit'), role: 'quit' },
  ];
  const edit: Item[] = [
    { label: say('Urungkan', 'Undo'), role: 'undo' },
    { label: say('Ulangi', 'Redo'), role: 'redo' },
    SEPARATOR,
    { label: say('Potong', 'Cut'), role: 'cut' },
    { label: say('Salin', 'Copy'), role: 'copy' },
    { label: say('Tempel', 'Paste'), role: 'paste' },
    { label: say('Pilih semua', 'Select all'), role: 'selectAll' },
  ];
  const view: Item[] = [
    command(say('Lompat ke…', 'Go to…'), 'search', undefined, hasBook),
    SEPARATOR,
    { label: say('Perbesar', 'Zoom in'), role: 'zoomIn' },
    { label: say('Perkecil', 'Zoom out'), role: 'zoomOut' },
    { label: say('Ukuran asli', 'Actual size'), role: 'resetZoom' },
    { label: say('Layar penuh', 'Full screen'), role: 'togglefullscreen' },
  ];

  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(process.platform === 'darwin' ? [{ role: 'appMenu' } satisfies Item] : []),
      { label: say('Berkas', 'File'), submenu: file },
      { label: say('Sunting', 'Edit'), submenu: edit },
      { label: say('Tampilan', 'View'), submenu: view },
    ]),
  );
}
