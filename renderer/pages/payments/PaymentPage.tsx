import { Group, SimpleGrid, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatMoney, RUPIAH } from '#shared/currency';
import { formatLongDay } from '#shared/dates';
import { withholdingTypes } from '#shared/line-taxes';
import { formatDecimal, sen } from '#shared/money';
import { documentKinds, paymentTypes, sides } from '#shared/trade';
import { paths, useParameter } from '../../app/navigation.ts';
import { useAccounts, useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { dateColumn, Dimmed } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { MoreMenu, TextLink, type Action } from '../../ui/menus.tsx';
import { Card, Fact, Page } from '../../ui/Page.tsx';
import { askToVoid } from '../../ui/questions.tsx';
import { SettlingButtons } from '../documents/DocumentActions.tsx';
import { DocumentStatus } from '../documents/DocumentParts.tsx';
import { pathOf, useSide, type Document } from '../documents/kinds.ts';
import { RecordExtras } from '../labels/RecordExtras.tsx';
import { askToWriteOff } from './credit-dialogs.tsx';
import { ReceiptButton, Settlements, VoidBadge } from './Settlements.tsx';

function Advance({ advance }: { advance: Document }): ReactNode {
  const { total, amountDue, currency } = advance;
  return (
    <>
      <Card>
        <Group justify="space-between">
          <Group gap="xl">
            <Title order={2}>{say(documentKinds[advance.kind].label)}</Title>
            <Fact label={t('common.amount')}>{formatMoney(sen(total), currency)}</Fact>
            <Fact label={t('documents.unused')}>{formatMoney(sen(amountDue), currency)}</Fact>
            <DocumentStatus {...advance} />
          </Group>
          <Group gap="xs">
            <SettlingButtons document={advance} />
          </Group>
        </Group>
      </Card>
      <Settlements document={advance} />
    </>
  );
}

export default function PaymentPage(): ReactNode {
  const side = useSide();
  const payment = useLoaded(`${sides[side].payments}.get`, { id: useParameter('id') });
  const { id, number, type, date, currency, allocations, advance, entry, isVoid, fee, rate, remainder } = payment;
  const feeCurrency = useAccounts().find((account) => account.id === payment.account)?.currency ?? RUPIAH;
  const cancel = (): void =>
    askToVoid({
      title: t('journal.voidTitle', { number }),
      message: t('payments.voidMessage'),
      confirmLabel: t('documents.void'),
      reversalDate: date,
      act: (answer) => write(`${sides[side].payments}.void`, { id, ...answer }),
    });
  const more: Action[] = [
    advance !== null && sen(advance.amountDue) > 0n && [t('payments.writeOff'), () => askToWriteOff(advance)],
    [t('documents.void'), cancel],
  ];
  const facts = [
    [t(`${side}.contact`), payment.contactName],
    [t('common.date'), formatLongDay(date, currentLanguage())],
    [t('common.account'), payment.accountName],
    [t('common.amount'), formatMoney(sen(payment.amount), currency)],
    [t('currency.rate'), rate && `Rp${formatDecimal(rate)}`],
    [t('payments.fee'), sen(fee) > 0n && formatMoney(sen(fee), feeCurrency)],
    [t('payments.difference'), !advance && sen(remainder) > 0n && formatMoney(sen(remainder), currency)],
    [t('common.reference'), payment.reference],
    [t('documents.notes'), payment.notes],
    [t('common.reason'), payment.voidReason],
  ] as const;
  return (
    <Page
      title={`${say(paymentTypes[type])} ${number}`}
      width={1056}
      back={{ to: paths.payments(side), label: t('payments.list') }}
      badge={<VoidBadge isVoid={isVoid} />}
      actions={
        <>
          {!isVoid && <MoreMenu actions={more} />}
          <ReceiptButton side={side} payment={payment} />
        </>
      }
    >
      <Card>
        <SimpleGrid cols={4}>
          {facts.map(
            ([label, value]) =>
              value && (
                <Fact key={label} label={label}>
                  {value}
                </Fact>
              ),
          )}
        </SimpleGrid>
      </Card>
      {allocations.length > 0 && (
        <DataTable
          label={t('payments.documents')}
          rows={allocations}
          showsSen={currency !== RUPIAH}
          columns={[
            dateColumn(),
            {
              header: t('payments.documents'),
              cell: (row) => (
                <>
                  <Link
                    to={pathOf({ ...row, id: row.document })}
                  >{`${say(documentKinds[row.kind].label)} ${row.number}`}</Link>{' '}
                  <Dimmed>
                    {[row.reference, row.withholding && say(withholdingTypes[row.withholding])]
                      .filter(Boolean)
                      .join(' · ')}
                  </Dimmed>
                </>
              ),
            },
            allocations.some(({ withholding }) => withholding) && {
              header: t('payments.withheld'),
              amount: ({ withheld }) => withheld,
              width: 130,
            },
            { header: t('common.amount'), amount: ({ amount }) => amount, width: 150 },
          ]}
        />
      )}
      {advance && <Advance advance={advance} />}
      <Group>
        {entry && <TextLink to={paths.entry(entry)}>{t('documents.seeEntry')}</TextLink>}
        <TextLink to={paths.audit({ record: id })}>{t('common.history')}</TextLink>
      </Group>
      <RecordExtras record={payment.id} />
    </Page>
  );
}
