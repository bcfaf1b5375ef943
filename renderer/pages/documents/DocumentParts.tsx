import { Divider, Stack } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { totalRows, type Totalled } from '#shared/document-totals';
import { hasSen } from '#shared/money';
import { isWrittenOff, statusLabel, type DocumentStatus as Status } from '#shared/trade';
import { say, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { typedSen } from '../../ui/AmountInput.tsx';
import { ForeignFigure } from '../../ui/currency.tsx';
import type { Column } from '../../ui/DataTable.tsx';
import { FigureRow } from '../../ui/Page.tsx';
import { StatusBadge, type Tone } from '../../ui/StatusBadge.tsx';
import type { Document, DocumentRow } from './kinds.ts';

const tones: Record<Status, Tone> = {
  DRAFT: 'quiet',
  SUBMITTED: 'waiting',
  APPROVED: 'waiting',
  PARTLY_PAID: 'waiting',
  PAID: 'good',
  ACCEPTED: 'good',
  DECLINED: 'quiet',
  INVOICED: 'good',
  VOID: 'quiet',
};

export function DocumentStatus(
  document: Pick<DocumentRow, 'kind' | 'status' | 'isOverdue'> & Partial<Pick<Document, 'payments'>>,
): ReactNode {
  if (document.status === 'PAID' && isWrittenOff(document.payments ?? []))
    return <StatusBadge tone="quiet">{t('payments.writtenOff')}</StatusBadge>;
  if (!document.isOverdue) return <StatusBadge tone={tones[document.status]}>{say(statusLabel(document))}</StatusBadge>;
  return document.kind === 'QUOTE' ? (
    <StatusBadge tone="quiet">{t('documents.expired')}</StatusBadge>
  ) : (
    <StatusBadge tone="bad">{t('documents.overdue')}</StatusBadge>
  );
}

/** Figures in a list whose rows may be in several currencies. */
export function moneyColumn<Row extends { currency: string }>(
  header: string,
  amountOf: (row: Row) => string | null,
): Column<Row> {
  const isForeign = (row: Row): boolean => row.currency !== RUPIAH && typedSen(amountOf(row) ?? '') !== 0n;
  return {
    header,
    width: 125,
    amount: (row) => (isForeign(row) ? null : amountOf(row)),
    cell: (row) => isForeign(row) && <ForeignFigure amount={amountOf(row) ?? '0'} currency={row.currency} />,
  };
}

export function DocumentTotals({
  document,
  children,
}: {
  document: Totalled & { currency: string };
  children?: ReactNode;
}): ReactNode {
  const rows = totalRows(document);
  const isForeign = document.currency !== RUPIAH;
  const showSen = isForeign || rows.some(({ amount }) => hasSen(amount));
  return (
    <Stack gap={4} w={330} px="sm" flex="none" role="group" aria-label={t('common.total')}>
      {rows.map(({ label, amount, style }, index) => (
        <Fragment key={index}>
          {style === 'total' && index > 0 && <Divider />}
          <Stack c={style === 'aside' ? 'dimmed' : undefined}>
            <FigureRow
              strong={style === 'total'}
              label={style === 'total' && isForeign ? `${say(label)} (${document.currency})` : say(label)}
            >
              <Amount value={amount} showSen={showSen} />
            </FigureRow>
          </Stack>
        </Fragment>
      ))}
      {children}
    </Stack>
  );
}
