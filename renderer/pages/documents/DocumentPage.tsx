import { Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { formatDay, formatLongDay } from '#shared/dates';
import { lineTaxes, withholdingTypes } from '#shared/line-taxes';
import { formatDecimal } from '#shared/money';
import { formatTaxId } from '#shared/tax-identity';
import { documentFamilies, documentKinds, isUnposted } from '#shared/trade';
import { paths, useParameter } from '../../app/navigation.ts';
import { useAccounts, useLoaded, useOperation } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { typedSen } from '../../ui/AmountInput.tsx';
import { Dimmed, RowButton } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { Warnings } from '../../ui/ErrorAlert.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { Card, Fact, FigureRow, Page } from '../../ui/Page.tsx';
import { editContact } from '../contacts/ContactForm.tsx';
import { RecordExtras } from '../labels/RecordExtras.tsx';
import { Settlements } from '../payments/Settlements.tsx';
import { DraftActions, PostedActions, QuoteActions } from './DocumentActions.tsx';
import { DocumentStatus, DocumentTotals } from './DocumentParts.tsx';
import { pathOf, useKind, type Document } from './kinds.ts';

function rateWithDay(rate: string, day: string | null): ReactNode {
  return (
    <>
      Rp{formatDecimal(rate)} {day && <Dimmed>{t('currency.rateOf', { day: formatDay(day) })}</Dimmed>}
    </>
  );
}

function Facts({ document }: { document: Document }): ReactNode {
  const {
    kind,
    date,
    dueDate,
    reference,
    currency,
    rate,
    rateDate,
    taxRate,
    taxRateDate,
    fakturNumber,
    voidReason,
    related,
  } = document;
  const { side, nature } = documentKinds[kind];
  const contact = useOperation('contacts.get', document.contact ? { id: document.contact } : null).data;
  const language = currentLanguage();
  return (
    <Card>
      <SimpleGrid cols={4}>
        <Fact label={t(`${side}.contact`)}>
          {contact ? (
            <RowButton onClick={() => editContact(contact)}>{contact.name}</RowButton>
          ) : (
            (document.contactName ?? '–')
          )}
          <Text size="xs" c="dimmed">
            {formatTaxId(contact?.npwp ?? contact?.nik ?? '')}
          </Text>
        </Fact>
        <Fact label={t('common.date')}>{formatLongDay(date, language)}</Fact>
        {nature !== 'credit' && (
          <Fact label={t(nature === 'offer' ? 'documents.validUntil' : 'documents.dueDate')}>
            {formatLongDay(dueDate, language)}
          </Fact>
        )}
        <Fact label={t(`${side}.reference`)}>{reference ?? '–'}</Fact>
        {rate && <Fact label={`${t('currency.rate')} ${currency}`}>{rateWithDay(rate, rateDate)}</Fact>}
        {taxRate && <Fact label={t('currency.taxRate')}>{rateWithDay(taxRate, taxRateDate)}</Fact>}
        {fakturNumber && <Fact label={t('documents.fakturNumber')}>{fakturNumber}</Fact>}
        {related.map((other) => (
          <Fact key={other.id} label={say(documentKinds[other.kind].label)}>
            <TextLink to={pathOf(other)}>{other.number ?? t('documents.draft')}</TextLink>{' '}
            {other.status === 'VOID' && <Dimmed>{t('documents.voided')}</Dimmed>}
          </Fact>
        ))}
        {document.broughtForward && <Fact label={t('journal.source')}>{t('nav.openingBalances')}</Fact>}
        {voidReason && <Fact label={t('common.reason')}>{voidReason}</Fact>}
      </SimpleGrid>
    </Card>
  );
}

function Lines({ document: { kind, lines, currency } }: { document: Document }): ReactNode {
  const accounts = useAccounts();
  const taxesDiffer = lines.some(({ tax }) => tax !== lines[0]?.tax);
  const remarks = ({ account, tax, withholding }: Document['lines'][number]): string =>
    [
      documentKinds[kind].side === 'PURCHASES' && accounts.find(({ id }) => id === account)?.name,
      (taxesDiffer || (tax !== 'PPN' && tax !== 'NONE')) && say(lineTaxes[tax]),
      withholding && say(withholdingTypes[withholding]),
    ]
      .filter(Boolean)
      .join(' · ');
  return (
    <DataTable
      label={t('documents.lines')}
      rows={lines}
      showsSen={currency !== RUPIAH}
      columns={[
        {
          header: t('documents.description'),
          cell: (line) => (
            <>
              {line.description}{' '}
              <Text span size="xs" c="dimmed">
                {remarks(line)}
              </Text>
            </>
          ),
        },
        {
          header: t('documents.quantity'),
          cell: ({ quantity, unitName }) => `${formatDecimal(quantity)} ${unitName}`,
          right: true,
          nowrap: true,
        },
        {
          header: t('documents.unitPrice'),
          cell: ({ unitPrice }) => formatDecimal(unitPrice ?? ''),
          right: true,
          nowrap: true,
          width: 150,
        },
        lines.some(({ discount }) => typedSen(discount) > 0n) && {
          header: t('documents.discount'),
          amount: ({ discount }) => discount,
          width: 130,
        },
        { header: t('common.amount'), amount: ({ amount }) => amount, width: 150 },
      ]}
    />
  );
}

export default function DocumentPage(): ReactNode {
  const kind = useKind();
  const document = useLoaded(`${documentFamilies[kind]}.get`, { id: useParameter('id') });
  const { id, number, status, entry, notes, missing, currency } = document;
  const { nature } = documentKinds[kind];
  const Actions = isUnposted(status) ? DraftActions : nature === 'offer' ? QuoteActions : PostedActions;
  return (
    <Page
      title={number ?? t(`${kind}.draft`)}
      width={1056}
      back={{ to: paths.documents(kind), label: t(`${kind}.list`) }}
      badge={<DocumentStatus {...document} />}
      actions={<Actions kind={kind} document={document} />}
    >
      <Warnings warnings={missing} />
      <Facts document={document} />
      {document.lines.length > 0 && <Lines document={document} />}
      <Group align="flex-start" justify="space-between" wrap="nowrap">
        <Stack gap="xs">
          {notes && (
            <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
              {notes}
            </Text>
          )}
          <Group>
            {entry && <TextLink to={paths.entry(entry)}>{t('documents.seeEntry')}</TextLink>}
            <TextLink to={paths.audit({ record: id })}>{t('common.history')}</TextLink>
          </Group>
          <RecordExtras record={id} />
        </Stack>
        <DocumentTotals document={document}>
          {!isUnposted(status) && nature !== 'offer' && (
            <FigureRow label={t(nature === 'credit' ? 'documents.unused' : 'documents.amountDue')}>
              <Amount
                value={document.amountDue}
                showSen={currency !== RUPIAH || document.amountDue.slice(-2) !== '00'}
              />
            </FigureRow>
          )}
        </DocumentTotals>
      </Group>
      <Settlements document={document} />
    </Page>
  );
}
