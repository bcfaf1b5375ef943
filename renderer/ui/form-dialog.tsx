import { useForm, type UseFormReturnType } from '@mantine/form';
import type { ComponentType, ReactNode } from 'react';
import { t } from '../locales/index.ts';
import { openDialog } from './dialogs.tsx';
import { Form, useSubmission } from './forms.tsx';

export interface FieldsProps<Values> {
  form: UseFormReturnType<Values>;
}

export interface FormDialog<Values> {
  title: string;
  initial: Values;
  Fields: ComponentType<FieldsProps<Values>>;
  send(values: Values): Promise<unknown>;
  toFormPath?(field: string, values: Values): string;
  submitLabel?: string;
  needsCtrlEnter?: boolean;
  isDangerous?: boolean;
  size?: number;
}

function DialogForm<Values extends object>({
  dialog,
  close,
}: {
  dialog: FormDialog<Values>;
  close(): void;
}): ReactNode {
  const { initial, Fields, send, toFormPath, submitLabel = t('common.save'), needsCtrlEnter, isDangerous } = dialog;
  const form = useForm<Values & Record<string, unknown>>({
    initialValues: initial as Values & Record<string, unknown>,
  });
  const submission = useSubmission(form);
  const save = (): void =>
    submission.run(
      () => send(form.getValues()).then(close),
      (field) => toFormPath?.(field, form.getValues()) ?? field,
    );
  return (
    <Form
      submission={submission}
      onSubmit={save}
      submitLabel={submitLabel}
      onCancel={close}
      needsCtrlEnter={needsCtrlEnter}
      isDangerous={isDangerous}
    >
      <Fields form={form as unknown as UseFormReturnType<Values>} />
    </Form>
  );
}

/** A dialog that holds one form, and closes once it is sent. */
export function openForm<Values extends object>(dialog: FormDialog<Values>): void {
  void openDialog(dialog.title, (close) => <DialogForm dialog={dialog} close={close} />, dialog.size);
}
