import type { ReactNode } from 'react';
import { outsideIncomeKinds } from '#shared/contracts/spt-inputs';
import { formatDay } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { keyIn } from '../../app/navigation.ts';
import { useAccounts } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { menuColumn } from '../../ui/columns.tsx';
import { DataTable, type Column } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { InputCard } from '../../ui/InputCard.tsx';
import type { Action } from '../../ui/menus.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import type { ValueInputProps } from '../../ui/TypedInput.tsx';
import type { ListField } from './input-lists.ts';

export type Item = Partial<Record<string, string | number | null>>;

interface ListEditorProps {
  title: string;
  hint: string;
  fields: ListField[];
  items: Item[];
  isReadOnly: boolean;
  save(items: Item[]): Promise<unknown>;
}

function SalesAccountPicker(input: ValueInputProps): ReactNode {
  return <AccountPicker only={({ type }) => type === 'REVENUE'} creates="SALES" {...input} />;
}

const controls = {
  amount: AmountInput,
  date: DayInput,
  year: undefined,
  percent: DecimalInput,
  account: SalesAccountPicker,
  incomeKind: undefined,
};

function editItem({ title, fields, items, save }: ListEditorProps, index: number): void {
  openFields({
    title,
    size: 560,
    initial: Object.fromEntries(
      fields.map(({ name, type }) => [name, String(items[index]?.[name] ?? (type === 'incomeKind' ? 'DOMESTIC' : ''))]),
    ),
    fields: () =>
      fields.map(({ name, label, type }) => ({
        name,
        label: t(label),
        Input: type && controls[type],
        options: type === 'incomeKind' ? optionsOf(outsideIncomeKinds) : undefined,
      })),
    toFormPath: (field) => field.replace(/^\w+\.\d+\./, ''),
    send: (values) =>
      save(
        items.toSpliced(
          index,
          1,
          Object.fromEntries(
            fields.flatMap(({ name, type }) =>
              values[name] ? [[name, type === 'year' ? Number(values[name]) : values[name]]] : [],
            ),
          ),
        ),
      ),
  });
}

export function ListEditor(props: ListEditorProps): ReactNode {
  const { title, hint, fields, items, isReadOnly, save } = props;
  const accounts = useAccounts();
  const shown: Partial<Record<string, (value: string) => string | undefined>> = {
    date: formatDay,
    percent: (value) => `${formatDecimal(value)}%`,
    account: (value) => accounts.find(({ id }) => id === value)?.name,
    incomeKind: (value) => say(outsideIncomeKinds[keyIn(outsideIncomeKinds, value) ?? 'DOMESTIC']),
  };
  const rows = items.map((item, index) => ({ item, index, name: String(item.name ?? item.year ?? title) }));
  const columns = fields.map(({ name, label, type }): Column<(typeof rows)[number]> => {
    const valueIn = ({ item }: { item: Item }): string => String(item[name] ?? '');
    return type === 'amount'
      ? { header: t(label), amount: (row) => valueIn(row) || null, width: 140 }
      : { header: t(label), cell: (row) => valueIn(row) && (shown[type ?? '']?.(valueIn(row)) ?? valueIn(row)) };
  });
  const actionsFor = ({ index, name }: (typeof rows)[number]): Action[] => [
    [t('common.edit'), () => editItem(props, index)],
    [t('common.delete'), () => askToDelete(name, () => save(items.toSpliced(index, 1)))],
  ];
  return (
    <InputCard title={title} hint={hint} onAdd={!isReadOnly && (() => editItem(props, items.length))}>
      {rows.length > 0 && (
        <DataTable
          label={title}
          rows={rows}
          columns={[...columns, !isReadOnly && menuColumn(actionsFor)]}
          onOpen={isReadOnly ? undefined : ({ index }) => editItem(props, index)}
        />
      )}
    </InputCard>
  );
}
