import { Tooltip } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay } from '#shared/dates';
import { deadlineStatuses, type DeadlineStatus } from '#shared/tax';
import { paths, withQuery } from '../../app/navigation.ts';
import { say, t } from '../../locales/index.ts';
import { StatusBadge, type Tone } from '../../ui/StatusBadge.tsx';

export type Deadline = Reply<'tax.calendar'>['items'][number];

const tones: Record<DeadlineStatus, Tone> = {
  NOTHING: 'quiet',
  UPCOMING: 'quiet',
  DUE: 'waiting',
  OVERDUE: 'bad',
  DONE: 'good',
};

export function DeadlineBadge({ status }: Deadline): ReactNode {
  return <StatusBadge tone={tones[status]}>{say(deadlineStatuses[status])}</StatusBadge>;
}

export function DueDate({ dueDate, adjustedFrom, basis }: Deadline): ReactNode {
  return (
    <Tooltip label={adjustedFrom ? `${t('tax.movedFrom', { day: formatDay(adjustedFrom) })}. ${basis}` : basis}>
      <span className="figure">
        {formatDay(dueDate)}
        {adjustedFrom && '*'}
      </span>
    </Tooltip>
  );
}

export function pathOfPeriod(period: string): string {
  return period.length === 4 ? withQuery(paths.spt, { year: period, tab: 'filing' }) : paths.taxMonth({ period });
}
