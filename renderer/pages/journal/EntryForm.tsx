import { Autocomplete, Button, Group, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useRef, useState, type ReactNode } from 'react';
import { RUPIAH } from '#shared/currency';
import { defined } from '#shared/errors';
import { leaveFor, paths } from '../../app/navigation.ts';
import { useAccounts, useBook } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { CurrencySelect, RateInput } from '../../ui/currency.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { Form, linePaths, orUndefined, useSubmission, write } from '../../ui/forms.tsx';
import { suggestedReasons, useLeaveGuard } from '../../ui/questions.tsx';
import { useGridRows } from '../../ui/useGridRows.ts';
import { announceSaved } from '../record/announce.ts';
import { blankLine, isBlankLine, toLineRequest, toLineValues } from './entry-values.ts';
import type { Entry } from './EntryParts.tsx';
import { SidesGrid } from './SidesGrid.tsx';

interface EntryFormProps {
  mode: 'new' | 'edit' | 'correct';
  /** The entry being changed, or for a new one the entry to copy. */
  entry?: Entry;
}

export function EntryForm({ mode, entry }: EntryFormProps): ReactNode {
  const { today } = useBook();
  const accounts = useAccounts();
  const [choosesCurrency, setChoosesCurrency] = useState(false);
  const original = mode === 'new' ? undefined : entry;
  const form = useForm({
    initialValues: {
      date: original?.date ?? today,
      description: entry?.description ?? '',
      reference: original?.reference ?? '',
      currency: RUPIAH,
      rate: '',
      reason: '',
      reversalDate: original?.date ?? '',
      lines: entry?.lines.map((line) => toLineValues(original ? line : { ...line, tax: null }, accounts)) ?? [],
    },
  });
  const submission = useSubmission(form);
  const { filled, filledAt, ...grid } = useGridRows(form, blankLine, isBlankLine, 3);
  const firstField = useRef<HTMLInputElement>(null);
  const { date, description, reference, reason, reversalDate, currency, rate } = form.values;
  const isForeign = currency !== RUPIAH;
  const fields = {
    date,
    description,
    reference,
    ...(isForeign && { currency, rate: orUndefined(rate) }),
    lines: filled.map((line) => toLineRequest(isForeign ? { ...line, foreignAmount: '' } : line, entry?.date ?? date)),
  };
  const [untouched] = useState(JSON.stringify(fields));
  useLeaveGuard(() => filled.length > 0 && JSON.stringify(fields) !== untouched);

  const send = (post: boolean): Promise<Entry> => {
    if (mode === 'new') return write('journal.create', { ...fields, post });
    const { id, version } = defined(entry);
    return mode === 'edit'
      ? write('journal.update', { id, version: defined(version), ...fields, post })
      : write('journal.correct', { id, reason, reversalDate, ...fields });
  };
  const save = (post: boolean): void => {
    if (filled.length < 2)
      return form.setFieldError(
        `lines.${form.values.lines.findIndex(isBlankLine)}.account`,
        t('journal.needsTwoLines'),
      );
    submission.run(async () => {
      const saved = await send(post);
      if (mode !== 'new') return leaveFor(paths.entry(saved.id));
      announceSaved(saved);
      form.setValues({ description: '', reference: '', lines: [] });
      firstField.current?.focus();
    }, linePaths(filledAt));
  };

  return (
    <Form
      submission={submission}
      needsCtrlEnter
      onSubmit={() => save(true)}
      submitLabel={t(mode === 'correct' ? 'journal.postCorrection' : 'journal.post')}
      actions={
        mode !== 'correct' && (
          <Button variant="default" onClick={() => save(false)}>
            {t('journal.saveDraft')}
          </Button>
        )
      }
      hint={t('journal.gridKeys')}
    >
      <Group align="flex-start" gap="sm" wrap="nowrap">
        <DayInput w={150} label={t('common.date')} autoFocus ref={firstField} {...form.getInputProps('date')} />
        <TextInput flex={1} label={t('common.description')} {...form.getInputProps('description')} />
        <TextInput
          w={200}
          label={t('common.reference')}
          placeholder={t('common.optional')}
          {...form.getInputProps('reference')}
        />
      </Group>
      <SidesGrid form={form} withMemo currency={currency} {...grid} />
      {choosesCurrency ? (
        <Group align="flex-start" gap="sm">
          <CurrencySelect w={220} {...form.getInputProps('currency')} />
          {isForeign && <RateInput w={170} currency={currency} date={date} {...form.getInputProps('rate')} />}
        </Group>
      ) : (
        <TextButton onClick={() => setChoosesCurrency(true)}>{t('documents.more')}</TextButton>
      )}
      {mode === 'correct' && (
        <Group align="flex-start" gap="sm" wrap="nowrap">
          <Autocomplete
            flex={1}
            label={t('journal.correctionReason')}
            data={suggestedReasons()}
            openOnFocus={false}
            {...form.getInputProps('reason')}
          />
          <DayInput
            w={360}
            label={t('journal.reversalDate')}
            description={t('journal.reversalDateHint')}
            {...form.getInputProps('reversalDate')}
          />
        </Group>
      )}
    </Form>
  );
}
