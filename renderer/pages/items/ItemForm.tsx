import { Checkbox, Group, Select, SimpleGrid, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { sellsServices } from '#shared/business';
import type { Reply } from '#shared/contracts/index';
import { lineTaxes } from '#shared/line-taxes';
import { mapValues } from '#shared/records';
import { costingMethods } from '#shared/stock';
import { supplyKinds } from '#shared/trade';
import { keyIn } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { Form, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { UnitSelect } from '../../ui/UnitSelect.tsx';

export type Item = Reply<'items.get'>;

const blank = {
  name: '',
  code: '',
  unit: '',
  itemCode: '',
  salePrice: '',
  purchasePrice: '',
  tax: '',
  salesAccount: '',
  costAccount: '',
  costing: '',
  stockAccount: '',
  fixedCost: '',
};

function ItemForm({
  item,
  onSaved,
  close,
}: {
  item: Partial<Item>;
  onSaved?(saved: Item): void;
  close(): void;
}): ReactNode {
  const { industry } = useBook();
  const usualKind = sellsServices(industry) ? 'SERVICES' : 'GOODS';
  const form = useForm({
    initialValues: {
      ...mapValues(blank, (fallback, key) => item[key] ?? fallback),
      kind: item.kind ?? usualKind,
      costing: item.costing ?? (!item.id && (industry === 'trading' || industry === 'online') ? 'AVERAGE' : ''),
      blocksNegative: item.blocksNegative ?? false,
    },
  });
  const submission = useSubmission(form);
  const [showsMore, setShowsMore] = useState(Boolean(item.tax ?? item.salesAccount ?? item.costAccount));
  const { values } = form;
  const costing = (values.kind === 'GOODS' && keyIn(costingMethods, values.costing)) || null;
  const save = (): void =>
    submission.run(async () => {
      const { salePrice, purchasePrice, salesAccount, costAccount, stockAccount, fixedCost } = values;
      const fields = {
        ...values,
        ...mapValues(
          { salePrice, purchasePrice, salesAccount, costAccount, stockAccount, fixedCost },
          (value) => value || null,
        ),
        costing,
        unit: orUndefined(values.unit),
        itemCode: orUndefined(values.itemCode),
        tax: keyIn(lineTaxes, values.tax) ?? null,
      };
      const { id, version } = item;
      const saved = await (id ? write('items.update', { id, version, ...fields }) : write('items.create', fields));
      onSaved?.(saved);
      close();
    });
  const usual = t('items.usual');
  return (
    <Form submission={submission} onSubmit={save} submitLabel={t('common.save')} onCancel={close}>
      <Group gap="sm" align="flex-start" wrap="nowrap">
        <TextInput flex={1} label={t('common.name')} data-autofocus {...form.getInputProps('name')} />
        <TextInput
          w={150}
          label={t('common.code')}
          placeholder={t('common.optional')}
          {...form.getInputProps('code')}
        />
      </Group>
      <SimpleGrid cols={2} spacing="sm">
        <AmountInput label={t('items.salePrice')} {...form.getInputProps('salePrice')} />
        <AmountInput label={t('items.purchasePrice')} {...form.getInputProps('purchasePrice')} />
        <Select label={t('documents.kind')} data={optionsOf(supplyKinds)} {...form.getInputProps('kind')} />
        <UnitSelect {...form.getInputProps('unit')} value={values.unit || null} />
        {values.kind === 'GOODS' && (
          <Select
            label={t('items.costing')}
            data={[{ value: '', label: t('items.noStock') }, ...optionsOf(costingMethods)]}
            {...form.getInputProps('costing')}
          />
        )}
        {costing === 'FIXED' && <AmountInput label={t('items.unitCost')} {...form.getInputProps('fixedCost')} />}
      </SimpleGrid>
      {costing && (
        <Checkbox label={t('items.blocksNegative')} {...form.getInputProps('blocksNegative', { type: 'checkbox' })} />
      )}
      {showsMore || form.errors.stockAccount ? (
        <SimpleGrid cols={2} spacing="sm">
          <Select
            label={t('documents.tax')}
            data={[{ value: '', label: usual }, ...optionsOf(lineTaxes)]}
            {...form.getInputProps('tax')}
          />
          <TextInput
            label={t('documents.itemCode')}
            placeholder="000000"
            inputMode="numeric"
            {...form.getInputProps('itemCode')}
          />
          <AccountPicker
            label={t('documents.revenueAccount')}
            placeholder={usual}
            prefer="REVENUE"
            creates="SALES"
            {...form.getInputProps('salesAccount')}
          />
          <AccountPicker
            label={t(costing ? 'items.costOfSalesAccount' : 'items.costAccount')}
            placeholder={costing ? usual : t('common.optional')}
            prefer="EXPENSE"
            {...form.getInputProps('costAccount')}
          />
          {costing && (
            <AccountPicker
              label={t('items.stockAccount')}
              placeholder={usual}
              only={({ category }) => category === 'INVENTORY'}
              creates="INVENTORY"
              {...form.getInputProps('stockAccount')}
            />
          )}
        </SimpleGrid>
      ) : (
        <TextButton onClick={() => setShowsMore(true)}>{t('items.more')}</TextButton>
      )}
    </Form>
  );
}

/** Edits an item that has an id, and otherwise makes one. */
export function editItem(item: Partial<Item>, onSaved?: (saved: Item) => void): void {
  void openDialog(
    t(item.id ? 'items.edit' : 'items.new'),
    (close) => <ItemForm item={item} onSaved={onSaved} close={close} />,
    580,
  );
}
