// Asking before something that is hard to take back.
import { Autocomplete, Text } from '@mantine/core';
import { useForm } from '@mantine/form';
import { useBlocker } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { Day } from '#shared/dates';
import { voidReasons } from '#shared/journal';
import { say, t } from '../locales/index.ts';
import { DayInput } from './DayInput.tsx';
import { openDialog } from './dialogs.tsx';
import { Form, useSubmission } from './forms.tsx';

interface Answer {
  reason: string;
  reversalDate: Day;
}

interface Question {
  title: string;
  message: string;
  confirmLabel: string;
  isDangerous?: boolean;
  /** Asks for a reason, with these as suggestions. */
  reasons?: string[];
  /** Asks for the date of a reversal, starting from this. */
  reversalDate?: Day;
  act(answer: Answer): Promise<unknown>;
}

function QuestionForm({ question, close }: { question: Question; close(): void }): ReactNode {
  const { message, confirmLabel, isDangerous, reasons, reversalDate, act } = question;
  const form = useForm<Answer>({ initialValues: { reason: '', reversalDate: reversalDate ?? '' } });
  const submission = useSubmission(form);
  const confirm = (): void =>
    submission.run(
      () => act(form.getValues()).then(close),
      (field) => (field === 'reason' || reversalDate ? field : ''),
    );
  return (
    <Form
      submission={submission}
      onSubmit={confirm}
      submitLabel={confirmLabel}
      onCancel={close}
      cancelLabel={t('common.back')}
      isDangerous={isDangerous}
    >
      <Text size="sm">{message}</Text>
      {reasons && (
        <Autocomplete
          label={t('common.reason')}
          data={reasons}
          openOnFocus={false}
          data-autofocus
          {...form.getInputProps('reason')}
        />
      )}
      {reversalDate && (
        <DayInput
          label={t('journal.reversalDate')}
          description={t('journal.reversalDateHint')}
          {...form.getInputProps('reversalDate')}
        />
      )}
    </Form>
  );
}

/** A failure stays in the dialog. */
export function ask(question: Question): Promise<void> {
  return openDialog(question.title, (close) => <QuestionForm question={question} close={close} />);
}

export function askToDelete(name: string, remove: () => Promise<unknown>): void {
  void ask({
    title: t('common.deleteNamed', { name }),
    message: t('common.deleteMessage'),
    confirmLabel: t('common.delete'),
    isDangerous: true,
    act: remove,
  });
}

export function suggestedReasons(): string[] {
  return Object.values(voidReasons).map(say);
}

export function askToVoid(question: Omit<Question, 'reasons' | 'isDangerous'>): void {
  void ask({ ...question, isDangerous: true, reasons: suggestedReasons() });
}

/** Asks before leaving a form that holds unsaved work. */
export function useLeaveGuard(hasUnsavedWork: () => boolean): void {
  useBlocker({
    enableBeforeUnload: false,
    async shouldBlockFn() {
      let stays = hasUnsavedWork();
      if (!stays) return false;
      await ask({
        title: t('common.leaveTitle'),
        message: t('common.leaveMessage'),
        confirmLabel: t('common.leave'),
        isDangerous: true,
        act: async () => (stays = false),
      });
      return stays;
    },
  });
}
