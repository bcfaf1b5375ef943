import { Anchor, Button, Group, SimpleGrid, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatLongDay } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { formatTaxId } from '#shared/tax-identity';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { Amount } from '../../ui/Amount.tsx';
import { typedSen } from '../../ui/AmountInput.tsx';
import { RowButton } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Card, Fact, FigureRow, Page } from '../../ui/Page.tsx';
import { askToDelete, askToVoid } from '../../ui/questions.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { editContact } from '../contacts/ContactForm.tsx';
import { InvoiceStatus, InvoiceTotals, type Invoice } from './InvoiceParts.tsx';
import { Payments, recordPayment } from './Payments.tsx';

function DraftActions({ id, version }: Invoice): ReactNode {
  const remove = (): void =>
    askToDelete(t('invoices.draft'), () =>
      call('invoices.delete', { id, version }).then(() => leaveFor(paths.invoices())),
    );
  return (
    <>
      <Button variant="default" onClick={remove}>
        {t('common.delete')}
      </Button>
      <Button variant="default" onClick={() => go(paths.editInvoice(id))}>
        {t('common.edit')}
      </Button>
      <Button onClick={() => attempt(() => write('invoices.post', { id, version }))}>{t('invoices.post')}</Button>
    </>
  );
}

function PostedActions(invoice: Invoice): ReactNode {
  const { id, number, date, status, amountDue } = invoice;
  const cancel = (): void =>
    askToVoid({
      title: t('journal.voidTitle', { number }),
      message: t('invoices.voidMessage'),
      confirmLabel: t('invoices.void'),
      reversalDate: date,
      act: (answer) => write('invoices.void', { id, ...answer }),
    });
  return (
    <>
      <Button variant="default" onClick={() => go(paths.newInvoice({ copy: id }))}>
        {t('common.duplicate')}
      </Button>
      {status !== 'VOID' && (
        <Button variant="default" onClick={cancel}>
          {t('invoices.void')}
        </Button>
      )}
      {typedSen(amountDue) > 0n && <Button onClick={() => recordPayment(invoice)}>{t('invoices.pay')}</Button>}
    </>
  );
}

export default function InvoicePage(): ReactNode {
  const invoice = useLoaded('invoices.get', { id: useParameter('id') });
  const contact = useLoaded('contacts.get', { id: invoice.contact });
  const { id, number, status, lines, entry, notes, voidReason } = invoice;
  const language = currentLanguage();
  const hasPpn = typedSen(invoice.ppn) > 0n;
  return (
    <Page
      title={number ?? t('invoices.draft')}
      width={1056}
      back={{ to: paths.invoices(), label: t('nav.invoices') }}
      badge={<InvoiceStatus {...invoice} />}
      actions={status === 'DRAFT' ? <DraftActions {...invoice} /> : <PostedActions {...invoice} />}
    >
      <Card>
        <SimpleGrid cols={4}>
          <Fact label={t('invoices.customer')}>
            <RowButton onClick={() => editContact(contact)}>{contact.name}</RowButton>
            <Text size="xs" c="dimmed">
              {formatTaxId(contact.npwp ?? contact.nik ?? '')}
            </Text>
          </Fact>
          <Fact label={t('common.date')}>{formatLongDay(invoice.date, language)}</Fact>
          <Fact label={t('invoices.dueDate')}>{formatLongDay(invoice.dueDate, language)}</Fact>
          <Fact label={t('invoices.orderNumber')}>{invoice.reference ?? '–'}</Fact>
          {voidReason && <Fact label={t('common.reason')}>{voidReason}</Fact>}
        </SimpleGrid>
      </Card>
      <DataTable
        label={t('invoices.lines')}
        rows={lines}
        columns={[
          {
            header: t('invoices.item'),
            cell: ({ description, tax }) => (
              <>
                {description}{' '}
                {hasPpn && tax === 'NONE' && (
                  <Text span size="xs" c="dimmed">
                    {t('invoices.withoutPpn')}
                  </Text>
                )}
              </>
            ),
          },
          {
            header: t('invoices.quantity'),
            cell: ({ quantity, unitName }) => `${formatDecimal(quantity)} ${unitName}`,
            right: true,
            nowrap: true,
          },
          {
            header: t('invoices.unitPrice'),
            cell: ({ unitPrice }) => formatDecimal(unitPrice),
            right: true,
            nowrap: true,
            width: 150,
          },
          lines.some(({ discount }) => typedSen(discount) > 0n) && {
            header: t('invoices.discount'),
            amount: ({ discount }) => discount,
            width: 130,
          },
          { header: t('common.amount'), amount: ({ amount }) => amount, width: 150 },
        ]}
      />
      <Group align="flex-start" justify="space-between" wrap="nowrap">
        <Stack gap="xs">
          {notes && (
            <Text size="sm" style={{ whiteSpace: 'pre-line', overflowWrap: 'anywhere' }}>
              {notes}
            </Text>
          )}
          <Group>
            {entry && (
              <Anchor component={Link} to={paths.entry(entry)} size="sm">
                {t('invoices.seeEntry')}
              </Anchor>
            )}
            <Anchor component={Link} to={paths.audit({ record: id })} size="sm">
              {t('common.history')}
            </Anchor>
          </Group>
        </Stack>
        <InvoiceTotals {...invoice}>
          {status !== 'DRAFT' && (
            <FigureRow label={t('invoices.amountDue')}>
              <Amount value={invoice.amountDue} />
            </FigureRow>
          )}
        </InvoiceTotals>
      </Group>
      <Payments {...invoice} />
    </Page>
  );
}
