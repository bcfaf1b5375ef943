// One employee's one-off lines in a run.
import { Group, Select, Text, TextInput } from '@mantine/core';
import { useEffect, type ReactNode } from 'react';
import type { Reply, Request } from '#shared/contracts/index';
import { overtimeDays } from '#shared/payroll';
import { keyIn } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { openForm, type FieldsProps } from '../../ui/form-dialog.tsx';
import { linePaths, orUndefined, write } from '../../ui/forms.tsx';
import { InputGrid } from '../../ui/InputGrid.tsx';
import { keyed, useGridRows, type KeyedRow } from '../../ui/useGridRows.ts';
import { ComponentPicker, EmployeePicker, useComponents } from './pickers.tsx';

const BLANK = { component: '', amount: '', note: '', hours: '', count: '', day: 'WORKING' };
type Line = KeyedRow & typeof BLANK;

interface Values {
  run: string;
  employee: string;
  days: string;
  lines: Line[];
}

function isBlank({ component, amount, note }: Line): boolean {
  return !component && !amount && !note;
}

/** Each stretch of overtime is a row of its own. */
function toRows({ component, amount = '', note, overtime }: Reply<'payroll.lines'>['lines'][number]): Line[] {
  const row = { ...BLANK, component, amount, note: note ?? '' };
  return overtime?.map(({ day, hours, count }) => keyed({ ...row, day, hours, count: String(count) })) ?? [keyed(row)];
}

function toRequest({ component, amount, note, hours, count, day }: Line): Request<'payroll.setLines'>['lines'][number] {
  if (!hours || amount) return { component, note, amount: orUndefined(amount) };
  return { component, note, overtime: [{ hours, count: Number(count || '1'), day: keyIn(overtimeDays, day) }] };
}

function Fields({ form }: FieldsProps<Values>): ReactNode {
  const { run, employee, lines } = form.values;
  const components = useComponents();
  const chosen = useOperation('employees.get', employee ? { id: employee } : null).data;
  const stored = useOperation('payroll.lines', employee ? { id: run, employee } : null);
  const loaded = stored.isPlaceholderData ? undefined : stored.data;
  const { setValues } = form;
  useEffect(() => {
    if (loaded) setValues({ days: String(loaded.days ?? ''), lines: loaded.lines.flatMap(toRows) });
  }, [loaded, setValues]);
  const { rowKeys, onRemove } = useGridRows(form, () => keyed(BLANK), isBlank);
  const isOvertime = (row: number): boolean =>
    components.find(({ id }) => id === lines[row]?.component)?.kind === 'OVERTIME';
  const hoursOf = (row: number): ReactNode =>
    isOvertime(row) &&
    !lines[row]?.amount && (
      <Group gap="sm" align="flex-start" pb="xs">
        <DecimalInput w={130} label={t('payroll.hoursADay')} {...form.getInputProps(`lines.${row}.hours`)} />
        <DecimalInput
          w={130}
          label={t('payroll.dayCount')}
          placeholder="1"
          {...form.getInputProps(`lines.${row}.count`)}
        />
        <Select
          w={270}
          label={t('payroll.dayKind')}
          data={optionsOf(overtimeDays)}
          {...form.getInputProps(`lines.${row}.day`)}
        />
      </Group>
    );
  return (
    <>
      <Group gap="sm" align="flex-start">
        <EmployeePicker
          w={300}
          label={t('employees.one')}
          chosen={employee ? chosen : undefined}
          data-autofocus
          {...form.getInputProps('employee')}
        />
        {chosen?.recipient === 'non-permanent-daily' && (
          <DecimalInput w={130} label={t('payroll.daysWorked')} {...form.getInputProps('days')} />
        )}
      </Group>
      {loaded && (
        <InputGrid
          label={t('documents.lines')}
          rowKeys={rowKeys}
          onRemove={onRemove}
          below={hoursOf}
          columns={[
            {
              header: t('payroll.component'),
              cell: (row, label) => (
                <ComponentPicker aria-label={label} {...form.getInputProps(`lines.${row}.component`)} />
              ),
            },
            {
              header: t('common.amount'),
              width: 170,
              right: true,
              cell: (row, label) => (
                <AmountInput
                  aria-label={label}
                  placeholder={isOvertime(row) ? t('payroll.fromHours') : undefined}
                  {...form.getInputProps(`lines.${row}.amount`)}
                />
              ),
            },
            {
              header: t('documents.notes'),
              cell: (row, label) => (
                <TextInput aria-label={label} data-optional {...form.getInputProps(`lines.${row}.note`)} />
              ),
            },
          ]}
        />
      )}
      <Text size="xs" c="dimmed">
        {t('payroll.ownLinesHint')}
      </Text>
    </>
  );
}

export function editLines(run: string, employee = ''): void {
  openForm<Values>({
    title: t('payroll.ownLines'),
    size: 760,
    needsCtrlEnter: true,
    initial: { run, employee, days: '', lines: [] },
    Fields,
    send: (values) =>
      write('payroll.setLines', {
        id: run,
        employee: values.employee,
        days: values.days ? Number(values.days) : null,
        lines: values.lines.filter((line) => !isBlank(line)).map(toRequest),
      }),
    toFormPath: (field, { lines }) =>
      linePaths(lines.flatMap((line, index) => (isBlank(line) ? [] : index)))(field).replace('overtime.0.', ''),
  });
}
