import { Button, Checkbox, Group, Select, TextInput } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useState, type ReactNode } from 'react';
import { addDays, formatDay, isDay } from '#shared/dates';
import { DEFAULT_TERM_DAYS, documentFamilies, documentKinds, sides, type WrittenKind } from '#shared/trade';
import { leaveFor, paths } from '../../app/navigation.ts';
import { useBook, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { Form, linePaths, useSubmission, write } from '../../ui/forms.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { toValues, type DocumentSeed } from './document-values.ts';
import { DocumentLines } from './DocumentLines.tsx';
import { useDocumentDraft, type DocumentDraft } from './useDocumentDraft.ts';

function OriginalSelect({ draft: { kind, form, contact } }: { draft: DocumentDraft }): ReactNode {
  const { side } = documentKinds[kind];
  const debts =
    useOperation(`${documentFamilies[sides[side].debt]}.list`, contact ? { contact: contact.id, limit: 1000 } : null)
      .data?.items ?? [];
  const data = debts.flatMap(({ id, number, status, reference }) =>
    number && status !== 'VOID'
      ? { value: id, label: side === 'PURCHASES' && reference ? `${number} (${reference})` : number }
      : [],
  );
  return (
    <Select
      w={210}
      label={t(`${side}.original`)}
      searchable
      data={[{ value: '', label: t('common.none') }, ...data]}
      {...form.getInputProps('original')}
    />
  );
}

/** `start` is a draft to edit if it has an id, and otherwise what a new document begins with. */
export function DocumentForm({ kind, start }: { kind: WrittenKind; start: DocumentSeed }): ReactNode {
  const { today, pkp, startDate } = useBook();
  const { side, nature } = documentKinds[kind];
  const form = useForm({ initialValues: toValues(start, today, pkp) });
  const submission = useSubmission(form);
  const draft = useDocumentDraft(kind, form);
  const { date, allowDuplicate } = form.values;
  const usualDueDate = isDay(date)
    ? addDays(date, (nature === 'debt' ? draft.contact?.termDays : null) ?? DEFAULT_TERM_DAYS)
    : undefined;
  const isBeforeBook = nature === 'debt' && isDay(date) && date < startDate;
  const [untouched] = useState(JSON.stringify(draft.request));
  useLeaveGuard(() => draft.filledAt.length > 0 && JSON.stringify(draft.request) !== untouched);

  const save = (post: boolean): void => {
    if (post && draft.filledAt.length === 0) return form.setFieldError('lines.0.description', t('common.required'));
    const { id, version } = start;
    const fields = { ...draft.request, post, ...(nature === 'debt' && !isBeforeBook && { broughtForward: false }) };
    submission.run(async () => {
      const family = documentFamilies[kind];
      const saved = await (id
        ? write(`${family}.update`, {
            id,
            version,
            ...fields,
            dueDate: nature === 'credit' ? date : (fields.dueDate ?? usualDueDate),
          })
        : write(`${family}.create`, fields));
      leaveFor(paths.document(kind, saved.id));
    }, linePaths(draft.filledAt));
  };
  return (
    <Form
      submission={submission}
      needsCtrlEnter
      onSubmit={() => save(true)}
      submitLabel={t(`${side}.post`)}
      actions={
        <Button variant="default" onClick={() => save(false)}>
          {t('journal.saveDraft')}
        </Button>
      }
    >
      <Group align="flex-start" gap="sm" wrap="nowrap">
        <ContactPicker
          flex={1}
          label={t(`${side}.contact`)}
          autoFocus
          prefer={draft.isSale ? 'CUSTOMER' : 'SUPPLIER'}
          {...form.getInputProps('contact')}
        />
        <DayInput w={150} label={t('common.date')} {...form.getInputProps('date')} />
        {nature === 'credit' ? (
          <OriginalSelect draft={draft} />
        ) : (
          <DayInput
            w={150}
            label={t(nature === 'offer' ? 'documents.validUntil' : 'documents.dueDate')}
            placeholder={usualDueDate && formatDay(usualDueDate)}
            {...form.getInputProps('dueDate')}
          />
        )}
        <TextInput
          w={220}
          label={t(`${side}.reference`)}
          placeholder={t('common.optional')}
          {...form.getInputProps('reference')}
        />
      </Group>
      {isBeforeBook && (
        <Checkbox
          label={t('documents.broughtForward')}
          {...form.getInputProps('broughtForward', { type: 'checkbox' })}
        />
      )}
      {!draft.isSale &&
        (form.errors.reference || allowDuplicate || start.missing?.some(({ field }) => field === 'reference')) && (
          <Checkbox
            label={t('documents.allowDuplicate')}
            {...form.getInputProps('allowDuplicate', { type: 'checkbox' })}
          />
        )}
      <DocumentLines draft={draft} />
    </Form>
  );
}
