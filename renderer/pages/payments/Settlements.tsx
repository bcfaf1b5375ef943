import { Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { documentKinds, paymentTypes, sides, type Side } from '#shared/trade';
import { go, paths } from '../../app/navigation.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { typedSen } from '../../ui/AmountInput.tsx';
import { actionsColumn, dateColumn, Dimmed } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { Link } from '../../ui/Link.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import type { Document } from '../documents/kinds.ts';

type Settlement = Pick<Document['payments'][number], 'id' | 'type' | 'isVoid'>;

export function ReceiptButton({
  side,
  payment: { id, type },
  isSmall,
}: {
  side: Side;
  payment: Settlement;
  isSmall?: boolean;
}): ReactNode {
  if (type !== 'PAYMENT' && type !== 'REFUND') return null;
  return (
    <ExportButton
      operation={`${sides[side].payments}.pdf`}
      input={{ id, language: currentLanguage() }}
      {...(isSmall && { size: 'compact-xs', variant: 'subtle', leftSection: null })}
    >
      {t((side === 'SALES') === (type === 'PAYMENT') ? 'payments.receipt' : 'payments.advice')}
    </ExportButton>
  );
}

export function VoidBadge({ isVoid }: { isVoid: boolean }): ReactNode {
  return isVoid && <StatusBadge tone="quiet">{t('documents.voided')}</StatusBadge>;
}

/** What has been paid on a document, or what a credit was used for. */
export function Settlements({ document: { kind, payments, currency } }: { document: Document }): ReactNode {
  if (payments.length === 0) return null;
  const { side, nature } = documentKinds[kind];
  const title = t(nature === 'credit' ? 'payments.uses' : 'payments.list');
  return (
    <>
      <Title order={2}>{title}</Title>
      <DataTable
        label={title}
        rows={payments}
        showsSen={currency !== RUPIAH}
        onOpen={({ id }) => go(paths.payment(side, id))}
        styleOf={({ isVoid }) => (isVoid ? 'muted' : undefined)}
        columns={[
          dateColumn(),
          {
            header: t('common.number'),
            cell: ({ id, number }) => <Link to={paths.payment(side, id)}>{number}</Link>,
            width: 160,
            nowrap: true,
          },
          {
            header: t('common.description'),
            cell: ({ type, accountName, isVoid }) => (
              <Group gap="xs">
                {say(paymentTypes[type])} <Dimmed>{accountName}</Dimmed> <VoidBadge isVoid={isVoid} />
              </Group>
            ),
          },
          actionsColumn(
            (payment: Settlement) => !payment.isVoid && <ReceiptButton isSmall side={side} payment={payment} />,
          ),
          payments.some(({ withheld }) => typedSen(withheld) > 0n) && {
            header: t('payments.withheld'),
            amount: ({ withheld }) => withheld,
            width: 130,
          },
          { header: t('common.amount'), amount: ({ amount }) => amount, width: 150 },
        ]}
      />
    </>
  );
}
