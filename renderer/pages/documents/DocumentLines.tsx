// A document's lines and what stands under them. Schedules use it too.
import { Box, Checkbox, Group, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { Amount } from '../../ui/Amount.tsx';
import { AmountInput, DecimalInput, DiscountInput } from '../../ui/AmountInput.tsx';
import { Warnings } from '../../ui/ErrorAlert.tsx';
import { InputGrid } from '../../ui/InputGrid.tsx';
import { ItemPicker, useItem } from '../../ui/ItemPicker.tsx';
import type { Item } from '../items/ItemForm.tsx';
import type { LineValues } from './document-values.ts';
import { DocumentOptions, TaxOptions } from './DocumentOptions.tsx';
import { DocumentTotals } from './DocumentParts.tsx';
import { LineDetails, type Field } from './LineDetails.tsx';
import type { DocumentDraft } from './useDocumentDraft.ts';

const NOTHING = {
  currency: RUPIAH,
  discount: 0n,
  subtotal: 0n,
  ppnBase: 0n,
  ppn: 0n,
  ppnbm: 0n,
  pbjt: 0n,
  total: 0n,
  collectedByBuyer: 0n,
  amountPayable: 0n,
  lines: [],
  withholdings: [],
};

function CostAccount({ itemId, label, field }: { itemId: string; label: string; field: Field }): ReactNode {
  const item = useItem(itemId);
  if (item?.costing)
    return (
      <Text size="sm" c="dimmed" pt={8} pl={12}>
        {t('documents.intoStock')}
      </Text>
    );
  return (
    <AccountPicker
      aria-label={label}
      prefer="EXPENSE"
      only={({ isCash }) => !isCash}
      {...field}
      value={field.value || (item?.costAccount ?? '')}
    />
  );
}

export function DocumentLines({ draft, isScheduled }: { draft: DocumentDraft; isScheduled?: boolean }): ReactNode {
  const { form, isSale, rowKeys, onRemove, filledAt, priced } = draft;
  const { lines, currency } = form.values;
  const hasItems =
    Boolean(useOperation('items.list', { limit: 1 }).data?.items.length) || lines.some(({ item }) => item);
  const [wantsDetails, setWantsDetails] = useState(
    lines.some((line) => line.tax || line.withholding || (!isSale && line.discount)),
  );
  const inDetails = isSale
    ? /^lines\..*\.(?!item$|description|quantity|unitPrice|discount)/
    : /^lines\..*\.(?!item$|description|quantity|unitPrice|account)/;
  const showsDetails = wantsDetails || Object.keys(form.errors).some((path) => inDetails.test(path));
  const field = (row: number, name: keyof LineValues): Field => form.getInputProps(`lines.${row}.${name}`);
  const takeFrom = (row: number, { name, salePrice, purchasePrice }: Item): void => {
    const price = currency === RUPIAH ? (isSale ? salePrice : purchasePrice) : null;
    const taken = {
      description: name,
      account: '',
      unit: '',
      kind: '',
      itemCode: '',
      ...(price && { unitPrice: price }),
    };
    for (const [key, value] of Object.entries(taken)) field(row, key as keyof LineValues).onChange(value);
  };
  const lineAmount = (row: number): ReactNode => (
    <Box pt={8} pr={12}>
      <Amount value={priced?.lines[filledAt.indexOf(row)]?.amount ?? 0n} showSen={currency !== RUPIAH} blankZero />
    </Box>
  );
  return (
    <>
      <InputGrid
        label={t('documents.lines')}
        rowKeys={rowKeys}
        onRemove={onRemove}
        below={(row) =>
          showsDetails && filledAt.includes(row) && <LineDetails draft={draft} field={(name) => field(row, name)} />
        }
        columns={[
          hasItems && {
            header: t('documents.item'),
            width: isSale ? 190 : 150,
            cell: (row, label) => (
              <ItemPicker aria-label={label} {...field(row, 'item')} onPick={(item) => takeFrom(row, item)} />
            ),
          },
          {
            header: t('documents.description'),
            cell: (row, label) => (
              <TextInput aria-label={label} data-optional={Boolean(lines[row]?.item)} {...field(row, 'description')} />
            ),
          },
          !isSale && {
            header: t('common.account'),
            width: 200,
            cell: (row, label) => (
              <CostAccount itemId={lines[row]?.item ?? ''} label={label} field={field(row, 'account')} />
            ),
          },
          {
            header: t('documents.quantity'),
            width: 90,
            right: true,
            cell: (row, label) => <DecimalInput aria-label={label} placeholder="1" {...field(row, 'quantity')} />,
          },
          {
            header: t('documents.unitPrice'),
            width: 135,
            right: true,
            cell: (row, label) => <AmountInput aria-label={label} {...field(row, 'unitPrice')} />,
          },
          isSale && {
            header: t('documents.discount'),
            width: 110,
            right: true,
            cell: (row, label) => <DiscountInput aria-label={label} data-optional {...field(row, 'discount')} />,
          },
          { header: t('common.amount'), width: 130, right: true, cell: lineAmount },
        ]}
      />
      <Group align="flex-start" justify="space-between" wrap="nowrap" pr={43}>
        <Stack gap="sm" w={560}>
          <TaxOptions draft={draft} isScheduled={isScheduled} />
          <Checkbox
            label={t(isSale ? 'documents.showDetails' : 'documents.showBillDetails')}
            checked={showsDetails}
            onChange={({ currentTarget }) => setWantsDetails(currentTarget.checked)}
          />
          <Textarea label={t('documents.notes')} rows={2} {...form.getInputProps('notes')} />
          <DocumentOptions draft={draft} isScheduled={isScheduled} />
        </Stack>
        <DocumentTotals document={priced ?? NOTHING} />
      </Group>
      <Warnings warnings={priced?.warnings} />
    </>
  );
}
