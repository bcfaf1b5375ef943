import { Button, Group, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { componentKinds, type ComponentKind } from '#shared/payroll';
import { useFilters } from '../../app/navigation.ts';
import { useAccounts, usePaged } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { Dimmed, menuColumn } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { optionsOf, TickFilter } from '../../ui/filters.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { Empty } from '../../ui/Page.tsx';
import { attempt } from '../../ui/toasts.tsx';

type Component = Reply<'salaryComponents.create'>;
type Values = Record<'name' | 'account' | 'defaultAmount', string> & { kind: ComponentKind; isBuiltIn: boolean };

function effectOf(kind: ComponentKind): string {
  const { flow, row, isFixed, taxedAs } = componentKinds[kind];
  if (flow === 'deducted') return t(row ? 'payroll.effect.relief' : 'payroll.effect.afterTax');
  if (flow === 'benefit' || kind === 'UNPAID_LEAVE')
    return t(flow === 'benefit' ? 'payroll.effect.benefit' : 'payroll.effect.lowers');
  return t(
    isFixed
      ? 'payroll.effect.fixed'
      : row
        ? 'payroll.effect.taxed'
        : taxedAs
          ? 'payroll.effect.final'
          : 'payroll.effect.untaxed',
  );
}

function Fields({ form }: FieldsProps<Values>): ReactNode {
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <TextInput label={t('common.name')} data-autofocus {...form.getInputProps('name')} />
        <Select
          label={t('documents.kind')}
          data={optionsOf(componentKinds)}
          disabled={form.values.isBuiltIn}
          {...form.getInputProps('kind')}
        />
        <AccountPicker
          label={t('common.account')}
          placeholder={t('items.usual')}
          prefer="EXPENSE"
          {...form.getInputProps('account')}
        />
        <AmountInput
          label={t('payroll.defaultAmount')}
          placeholder={t('common.optional')}
          {...form.getInputProps('defaultAmount')}
        />
      </SimpleGrid>
      <Text size="sm" c="dimmed">
        {effectOf(form.values.kind)}
      </Text>
    </>
  );
}

/** Edits a component that has an id, and otherwise makes one. */
export function editComponent(
  { id, name = '', kind = 'FIXED_ALLOWANCE', isBuiltIn = false, ...stored }: Partial<Component>,
  onSaved?: (id: string) => void,
): void {
  openForm<Values>({
    title: t(id ? 'payroll.editComponent' : 'payroll.newComponent'),
    size: 580,
    initial: { name, kind, isBuiltIn, account: stored.account ?? '', defaultAmount: stored.defaultAmount ?? '' },
    Fields,
    async send(values) {
      const fields = {
        name: values.name,
        kind: values.kind,
        account: values.account || null,
        defaultAmount: values.defaultAmount || null,
      };
      const saved = await (id
        ? write('salaryComponents.update', { id, ...fields })
        : write('salaryComponents.create', fields));
      onSaved?.(saved.id);
    },
  });
}

export function Components(): ReactNode {
  const [[{ archived }], accounts] = [useFilters(), useAccounts()];
  return (
    <>
      <Group justify="space-between">
        <TickFilter name="archived" label={t('common.showArchived')} />
        <Button variant="default" onClick={() => editComponent({})}>
          {t('payroll.newComponent')}
        </Button>
      </Group>
      <PagedTable<Component>
        label={t('payroll.components')}
        list={usePaged('salaryComponents.list', { includeArchived: Boolean(archived) })}
        empty={<Empty title={t('common.nothingFound')} />}
        onOpen={(component) => editComponent(component)}
        styleOf={({ isArchived }) => (isArchived ? 'muted' : undefined)}
        columns={[
          { header: t('common.name'), cell: ({ name }) => name },
          { header: t('payroll.effect'), cell: ({ kind }) => <Dimmed>{effectOf(kind)}</Dimmed> },
          {
            header: t('common.account'),
            cell: ({ account }) =>
              accounts.find(({ id }) => id === account)?.name ?? <Dimmed>{t('items.usual')}</Dimmed>,
          },
          menuColumn((component) => [
            [t('common.edit'), () => editComponent(component)],
            [
              t(component.isArchived ? 'common.unarchive' : 'common.archive'),
              () =>
                attempt(() =>
                  write('salaryComponents.update', { id: component.id, isArchived: !component.isArchived }),
                ),
            ],
          ]),
        ]}
      />
    </>
  );
}
