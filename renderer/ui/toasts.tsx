import { Anchor } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import type { ReactNode } from 'react';
import { toErrorData } from '#shared/errors';
import { text, type Notice } from '#shared/text';
import { say, sayNotice, t } from '../locales/index.ts';
import { problemText } from './ErrorAlert.tsx';
import { Link } from './Link.tsx';

function show(color: string, message: ReactNode, autoClose: number, title?: string, id?: string): string {
  const styles = { body: { overflowWrap: 'anywhere' }, description: { color: 'var(--mantine-color-text)' } } as const;
  return notifications.show({
    id,
    color,
    title,
    message,
    autoClose,
    withBorder: true,
    closeButtonProps: { 'aria-label': t('common.close') },
    styles,
  });
}

const MAX_WARNINGS = 5;
let lastDone = '';

/** Replaces the one before, so that quick work never queues them up. */
export function showDone(message: string, link?: string): void {
  notifications.hide(lastDone);
  lastDone = show(
    'neraca',
    <>
      {message}{' '}
      {link && (
        <Anchor component={Link} to={link} inherit underline="always">
          {t('common.view')}
        </Anchor>
      )}
    </>,
    message.length > 80 ? 10_000 : 4000,
  );
}

export function showWarnings({ warnings = [] }: { warnings?: Notice[] }): void {
  for (const warning of warnings.slice(0, MAX_WARNINGS))
    show('yellow', sayNotice(warning), 10_000, undefined, warning.message);
}

export function showError(error: unknown): void {
  const { code, details, remedy, remedyEn } = toErrorData(error);
  if (code !== 'CANCELLED')
    show('red', say(text(remedy, remedyEn)), 15_000, details.slice(0, 4).map(problemText).join(' '));
}

/** For an action with no form of its own to show a failure in. */
export function attempt(work: () => Promise<unknown>): void {
  work().catch(showError);
}
