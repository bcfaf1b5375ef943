import { Box, Group, SegmentedControl, Text, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import { isDay } from '#shared/dates';
import { formatAmount, formatDecimal, sen } from '#shared/money';
import { leaveFor, paths } from '../../app/navigation.ts';
import { useBook, useLoaded, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { AccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { Form, linePaths, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import { InputGrid } from '../../ui/InputGrid.tsx';
import { ItemPicker } from '../../ui/ItemPicker.tsx';
import { Page } from '../../ui/Page.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { keyed, useGridRows } from '../../ui/useGridRows.ts';

const modes = ['count', 'use', 'opening'] as const;

/** A short list of items is laid out ready to be counted. */
const MAX_LAID_OUT = 40;

function blankLine(item = ''): { key: string; item: string; counted: string; unitCost: string } {
  return keyed({ item, counted: '', unitCost: '' });
}

export default function NewAdjustmentPage(): ReactNode {
  const { today } = useBook();
  const stocked = useLoaded('items.list', { isStocked: true, limit: MAX_LAID_OUT });
  const form = useForm({
    initialValues: {
      mode: 'count' as (typeof modes)[number],
      date: today,
      notes: '',
      account: '',
      lines: stocked.nextCursor ? [] : stocked.items.map(({ id }) => blankLine(id)),
    },
  });
  const submission = useSubmission(form);
  const { rowKeys, onRemove } = useGridRows(form, blankLine, ({ item, counted }) => !item && !counted);
  const { mode, date, notes, account, lines } = form.values;
  const sentAt = lines.flatMap(({ counted, unitCost }, index) =>
    counted || (unitCost && mode !== 'use') ? [index] : [],
  );
  useLeaveGuard(() => sentAt.length > 0);
  const held = useOperation('stock.valuation', { asOf: isDay(date) ? date : today }).data?.items ?? [];
  const heldOf = (row: number): (typeof held)[number] | undefined => held.find(({ item }) => item === lines[row]?.item);

  const save = (): void => {
    if (sentAt.length === 0) return form.setFieldError('lines.0.counted', t('common.required'));
    const sent = lines
      .filter((_, index) => sentAt.includes(index))
      .map(({ item, counted, unitCost }) =>
        mode === 'use'
          ? { item, change: `-${counted}` }
          : { item, counted: orUndefined(counted), unitCost: orUndefined(unitCost) },
      );
    const fields = mode === 'opening' ? { broughtForward: true } : { date, account: orUndefined(account) };
    submission.run(
      async () =>
        leaveFor(
          paths.adjustment(
            (await write('stock.adjust', { ...fields, notes: notes || t(`stock.mode.${mode}`), lines: sent })).id,
          ),
        ),
      (field) => linePaths(sentAt)(field).replace(/change$/, 'counted'),
    );
  };
  const recorded = (row: number): ReactNode => {
    const { onHand, unitName } = heldOf(row) ?? {};
    return (
      <Box pt={8} pr={12} fz="sm" c="dimmed" className="figure">
        {onHand && `${formatDecimal(onHand)} ${unitName}`}
      </Box>
    );
  };
  return (
    <Page
      title={t('stock.adjust')}
      width={1056}
      back={{ to: paths.items({ tab: 'adjustments' }), label: t('stock.adjustments') }}
    >
      <Form submission={submission} needsCtrlEnter onSubmit={save} submitLabel={t('journal.post')}>
        <Group>
          <SegmentedControl
            data={modes.map((value) => ({ value, label: t(`stock.mode.${value}`) }))}
            value={mode}
            onChange={(chosen) =>
              form.setValues({ mode: chosen, lines: lines.map((line) => ({ ...line, counted: '' })) })
            }
          />
          <Text size="sm" c="dimmed">
            {t(`stock.modeHint.${mode}`)}
          </Text>
        </Group>
        <Group align="flex-start" gap="sm" wrap="nowrap">
          {mode !== 'opening' && <DayInput w={150} label={t('common.date')} {...form.getInputProps('date')} />}
          <TextInput
            flex={1}
            label={t('common.description')}
            placeholder={t(`stock.mode.${mode}`)}
            {...form.getInputProps('notes')}
          />
          {mode !== 'opening' && (
            <AccountPicker
              w={280}
              label={t('stock.offsetAccount')}
              placeholder={t('stock.variance')}
              prefer="EXPENSE"
              {...form.getInputProps('account')}
            />
          )}
        </Group>
        <InputGrid
          label={t('documents.lines')}
          rowKeys={rowKeys}
          onRemove={onRemove}
          columns={[
            {
              header: t('documents.item'),
              cell: (row, label) => (
                <ItemPicker
                  onlyStocked
                  aria-label={label}
                  data-optional={Boolean(lines[row]?.item)}
                  {...form.getInputProps(`lines.${row}.item`)}
                />
              ),
            },
            mode !== 'opening' && { header: t('stock.recorded'), width: 150, right: true, cell: recorded },
            {
              header: t(`stock.quantity.${mode}`),
              width: 150,
              right: true,
              cell: (row, label) => <DecimalInput aria-label={label} {...form.getInputProps(`lines.${row}.counted`)} />,
            },
            mode !== 'use' && {
              header: t('items.unitCost'),
              width: 180,
              right: true,
              cell: (row, label) => (
                <AmountInput
                  aria-label={label}
                  data-optional={mode === 'count'}
                  placeholder={heldOf(row) && formatAmount(sen(heldOf(row)?.unitCost ?? '0'))}
                  {...form.getInputProps(`lines.${row}.unitCost`)}
                />
              ),
            },
          ]}
        />
      </Form>
    </Page>
  );
}
