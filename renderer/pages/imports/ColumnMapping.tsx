import { Group, Select, SimpleGrid, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { dateOrders, decimalMarks } from '#shared/contracts/imports';
import type { Reply, Request } from '#shared/contracts/index';
import { say, t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { Card } from '../../ui/Page.tsx';

export type Choices = Omit<Request<'imports.run'>, 'kind' | 'file'>;

interface ColumnMappingProps {
  kind: Request<'imports.run'>['kind'];
  inspection: Reply<'imports.inspect'>;
  choices: Choices;
  onChange(choices: Choices): void;
}

export function ColumnMapping({ kind, inspection, choices, onChange }: ColumnMappingProps): ReactNode {
  const { fields, headers, sample, sheets, sheet, headerRow } = inspection;
  const columns = headers.map((header, index) => ({
    value: String(index + 1),
    label: header || t('imports.column', { number: index + 1 }),
  }));
  const exampleOf = (column: number | null): string =>
    (column && sample.map((row) => row[column - 1]).find(Boolean)) || '\u00a0';
  const automatic = { value: '', label: t('imports.automatic') };
  const has = (type: string): boolean => fields.some((field) => field.type === type);
  return (
    <Card
      title={t('imports.columns')}
      aside={
        <Text size="xs" c="dimmed">
          {t('imports.headerRow', { row: headerRow })}
        </Text>
      }
    >
      <SimpleGrid cols={5} spacing="sm" verticalSpacing="xs">
        {fields.map(({ key, label, required, column }) => (
          <Select
            key={key}
            size="xs"
            label={say(label)}
            description={
              <Text span inherit truncate display="block">
                {exampleOf(column)}
              </Text>
            }
            error={required && column === null}
            data={[{ value: '', label: t('common.none') }, ...columns]}
            value={String(column ?? '')}
            onChange={(value) =>
              onChange({ ...choices, columns: { ...choices.columns, [key]: Number(value) || null } })
            }
          />
        ))}
      </SimpleGrid>
      <Group gap="sm" mt="xs">
        {sheets.length > 1 && (
          <Select
            size="xs"
            label={t('imports.sheet')}
            data={sheets}
            value={sheet}
            onChange={(value) => onChange({ sheet: value ?? undefined })}
          />
        )}
        {has('amount') && (
          <Select
            size="xs"
            label={t('imports.numberFormat')}
            data={[automatic, ...decimalMarks.map((value) => ({ value, label: t(`imports.${value}`) }))]}
            value={choices.decimalMark ?? ''}
            onChange={(value) => onChange({ ...choices, decimalMark: decimalMarks.find((mark) => mark === value) })}
          />
        )}
        {has('date') && (
          <Select
            size="xs"
            label={t('imports.dateOrder')}
            data={[automatic, ...dateOrders.map((value) => ({ value, label: t(`imports.${value}`) }))]}
            value={choices.dateOrder ?? ''}
            onChange={(value) => onChange({ ...choices, dateOrder: dateOrders.find((order) => order === value) })}
          />
        )}
        {kind === 'opening-balances' && (
          <AccountPicker
            size="xs"
            w={260}
            label={t('imports.differenceTo')}
            placeholder={t('common.none')}
            prefer="EQUITY"
            creates="CAPITAL"
            value={choices.differenceTo}
            onChange={(account) => onChange({ ...choices, differenceTo: account || undefined })}
          />
        )}
      </Group>
    </Card>
  );
}
