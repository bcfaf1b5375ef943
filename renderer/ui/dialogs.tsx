import { Modal } from '@mantine/core';
import { CatchBoundary } from '@tanstack/react-router';
import { Suspense, useSyncExternalStore, type ReactNode } from 'react';
import { logFault } from '../app/client.ts';
import { t } from '../locales/index.ts';
import { Waiting } from './DataTable.tsx';
import { ErrorAlert } from './ErrorAlert.tsx';
import { focusPage } from './Page.tsx';

interface OpenDialog {
  id: number;
  title: string;
  content: ReactNode;
  size: number;
  close(): void;
}

let dialogs: OpenDialog[] = [];
let lastId = 0;
const subscribers = new Set<() => void>();

function setDialogs(next: OpenDialog[]): void {
  dialogs = next;
  for (const notify of subscribers) notify();
}

/** What opened the dialog may be gone, as the row that it deleted. */
function giveFocusBack(opener: Element | null): void {
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  if (document.activeElement === document.body) focusPage();
}

/** Dialogs stack, and those below keep what was typed in them. Resolves when this one closes. */
export function openDialog(title: string, content: (close: () => void) => ReactNode, size = 480): Promise<void> {
  const opener = document.activeElement;
  return new Promise((resolve) => {
    const id = (lastId += 1);
    const close = (): void => {
      setDialogs(dialogs.filter((dialog) => dialog.id !== id));
      setTimeout(() => giveFocusBack(opener));
      resolve();
    };
    setDialogs([...dialogs, { id, title, content: content(close), size, close }]);
  });
}

export function closeAllDialogs(): void {
  for (const { close } of dialogs) close();
}

function subscribe(notify: () => void): () => void {
  subscribers.add(notify);
  return () => subscribers.delete(notify);
}

export function Dialogs(): ReactNode {
  const open = useSyncExternalStore(subscribe, () => dialogs);
  return open.map(({ id, title, content, size, close }, index) => {
    const isTop = index === open.length - 1;
    return (
      <Modal
        key={id}
        opened
        title={title}
        size={size}
        onClose={close}
        zIndex={200 + index}
        trapFocus={isTop}
        closeOnEscape={isTop}
        closeButtonProps={{ 'aria-label': t('common.close') }}
      >
        <CatchBoundary getResetKey={() => id} errorComponent={ErrorAlert} onCatch={logFault}>
          <Suspense fallback={<Waiting />}>{content}</Suspense>
        </CatchBoundary>
      </Modal>
    );
  });
}
