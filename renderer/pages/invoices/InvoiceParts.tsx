import { Divider, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { invoiceStatuses, type InvoiceStatus as Status } from '#shared/contracts/invoices';
import { say, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { typedSen } from '../../ui/AmountInput.tsx';
import { FigureRow } from '../../ui/Page.tsx';
import { StatusBadge, type Tone } from '../../ui/StatusBadge.tsx';

export type Invoice = Reply<'invoices.get'>;

const tones: Record<Status, Tone> = {
  DRAFT: 'quiet',
  APPROVED: 'waiting',
  PARTLY_PAID: 'waiting',
  PAID: 'good',
  VOID: 'quiet',
};

export function InvoiceStatus({ status, isOverdue }: Pick<Invoice, 'status' | 'isOverdue'>): ReactNode {
  return isOverdue ? (
    <StatusBadge tone="bad">{t('invoices.overdue')}</StatusBadge>
  ) : (
    <StatusBadge tone={tones[status]}>{say(invoiceStatuses[status])}</StatusBadge>
  );
}

export function InvoiceTotals({
  subtotal,
  ppnBase,
  ppn,
  total,
  children,
}: Pick<Invoice, 'subtotal' | 'ppnBase' | 'ppn' | 'total'> & { children?: ReactNode }): ReactNode {
  return (
    <Stack gap={4} w={320} px="sm" flex="none" role="group" aria-label={t('common.total')}>
      <FigureRow label={t('invoices.subtotal')}>
        <Amount value={subtotal} />
      </FigureRow>
      {typedSen(ppn) > 0n && (
        <>
          <Stack c="dimmed">
            <FigureRow label={t('invoices.ppnBase')}>
              <Amount value={ppnBase} />
            </FigureRow>
          </Stack>
          <FigureRow label="PPN">
            <Amount value={ppn} />
          </FigureRow>
        </>
      )}
      <Divider />
      <FigureRow strong label={t('common.total')}>
        <Amount value={total} />
      </FigureRow>
      {children}
    </Stack>
  );
}
