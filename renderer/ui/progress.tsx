import { Button, Group, Progress } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useEffect, useState, type ReactNode } from 'react';
import { desk, onDeskEvent } from '../app/client.ts';
import { t } from '../locales/index.ts';

/** Work that ends sooner shows nothing. */
const SHOW_AFTER_MS = 300;

function JobProgress({ ticket, label }: { ticket: string; label: string }): ReactNode {
  const [fraction, setFraction] = useState(0);
  useEffect(
    () => onDeskEvent((event) => event.type === 'progress' && event.ticket === ticket && setFraction(event.fraction)),
    [ticket],
  );
  return (
    <Group wrap="nowrap" mt={4}>
      <Progress flex={1} value={Math.max(4, fraction * 100)} animated aria-label={label} />
      <Button size="compact-xs" variant="default" onClick={() => void desk('cancel', { ticket })}>
        {t('common.cancel')}
      </Button>
    </Group>
  );
}

export async function withProgress<T>(
  label: string,
  work: (ticket: string) => Promise<T>,
  ticket: string = crypto.randomUUID(),
): Promise<T> {
  const timer = setTimeout(() => {
    notifications.show({
      id: ticket,
      // Progress is no emergency: a screen reader may finish its sentence.
      role: 'log',
      title: label,
      message: <JobProgress ticket={ticket} label={label} />,
      autoClose: false,
      withCloseButton: false,
      withBorder: true,
    });
  }, SHOW_AFTER_MS);
  try {
    return await work(ticket);
  } finally {
    clearTimeout(timer);
    notifications.hide(ticket);
  }
}
