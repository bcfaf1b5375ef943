// Sending a form: errors go to their fields, the rest above the buttons, and what was typed stays.
import { Button, Group, Stack } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode, type SyntheticEvent } from 'react';
import type { Reply, Request, WriteName } from '#shared/contracts/index';
import { toErrorData, type Problem } from '#shared/errors';
import { call, type CallOptions } from '../app/client.ts';
import { refreshAll } from '../app/queries.ts';
import { t } from '../locales/index.ts';
import { ErrorAlert, problemText } from './ErrorAlert.tsx';
import { showWarnings } from './toasts.tsx';

/** Writes, shows any warning, and returns once the screen has been read again. */
export async function write<Name extends WriteName>(
  operation: Name,
  input: Request<Name>,
  options?: CallOptions,
): Promise<Reply<Name>> {
  const reply = await call(operation, input, options);
  showWarnings(reply);
  await refreshAll();
  return reply;
}

export interface Submission {
  /** `toFormPath` turns an operation's field into the form's, where they differ. */
  run(work: () => Promise<unknown>, toFormPath?: (field: string) => string): void;
  isBusy: boolean;
  alert: ReactNode;
}

function valueAt(values: unknown, path: string): unknown {
  return path.split('.').reduce((value, key) => (value as Record<string, unknown> | null | undefined)?.[key], values);
}

export function useSubmission<Values>(form: Pick<UseFormReturnType<Values>, 'getValues' | 'setErrors'>): Submission {
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<{ error: unknown; unplaced: Problem[] }>();
  // State would come too late to stop a second Enter from posting twice.
  const isRunning = useRef(false);

  const place = (error: unknown, toFormPath: (field: string) => string): void => {
    const located = toErrorData(error).details.map((problem) => ({ problem, path: toFormPath(problem.field ?? '') }));
    const hasField = ({ path }: { path: string }): boolean => typeof valueAt(form.getValues(), path) === 'string';
    form.setErrors(
      Object.fromEntries(
        located
          .filter(hasField)
          .map(({ problem, path }) => [path, problemText(problem)])
          .toReversed(),
      ),
    );
    setFailure({ error, unplaced: located.filter((item) => !hasField(item)).map(({ problem }) => problem) });
    requestAnimationFrame(() => document.querySelector<HTMLElement>('[aria-invalid=true]')?.focus());
  };

  return {
    isBusy,
    alert: failure && <ErrorAlert error={failure.error} problems={failure.unplaced} />,
    run(work, toFormPath = (field) => field) {
      if (isRunning.current) return;
      isRunning.current = true;
      setBusy(true);
      setFailure(undefined);
      form.setErrors({});
      void work()
        .catch((error: unknown) => place(error, toFormPath))
        .finally(() => {
          isRunning.current = false;
          setBusy(false);
        });
    },
  };
}

/** For a grid whose empty rows are not sent: `lines.1.debit` of the request is the row `sent[1]` of the form. */
export function linePaths(sent: readonly number[]): (field: string) => string {
  return (field) =>
    field
      .replace(/^lines\.(\d+)/, (_match, index: string) => `lines.${sent[Number(index)]}`)
      .replace(/discountPercent$/, 'discount');
}

/** A dialog opens on the field that asks for it, else on its first. Without one: on its main button, or on the way back if that is dangerous. */
function focusInDialog(form: HTMLFormElement | null, isDangerous = false): void {
  if (!form?.closest('[role=dialog]')) return;
  const choices = [
    '[data-autofocus]',
    ':is(input:not([type=hidden]), textarea):enabled',
    isDangerous ? '[data-cancel]' : '[type=submit]',
  ];
  const first = choices.map((selector) => form.querySelector<HTMLElement>(selector)).find(Boolean);
  // The dialog looks for this mark a moment later.
  first?.setAttribute('data-autofocus', 'true');
  first?.focus();
}

interface FormProps {
  submission: Submission;
  onSubmit(): void;
  submitLabel: string;
  onCancel?(): void;
  cancelLabel?: string;
  isDangerous?: boolean;
  /** Further buttons, before the main one. */
  actions?: ReactNode;
  hint?: ReactNode;
  /** In a long form Enter alone must not send it; Ctrl+Enter always does. */
  needsCtrlEnter?: boolean;
  children: ReactNode;
}

export function Form({
  submission,
  onSubmit,
  submitLabel,
  onCancel,
  isDangerous,
  // "Batal" beside "Batalkan" would not say which one does nothing.
  cancelLabel = t(isDangerous ? 'common.back' : 'common.cancel'),
  actions,
  hint,
  needsCtrlEnter,
  children,
}: FormProps): ReactNode {
  const element = useRef<HTMLFormElement>(null);
  useLayoutEffect(() => focusInDialog(element.current, isDangerous), [isDangerous]);
  const submit = (event: SyntheticEvent): void => {
    event.preventDefault();
    onSubmit();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return;
    if (event.ctrlKey || event.metaKey) submit(event);
    else if (needsCtrlEnter && event.target instanceof HTMLInputElement) event.preventDefault();
  };
  return (
    <form ref={element} onSubmit={submit} onKeyDown={onKeyDown} noValidate autoComplete="off">
      <Stack gap="sm">
        {children}
        {submission.alert}
        <Group justify="flex-end" gap="xs" mt={4}>
          {hint && (
            <Group mr="auto" fz="xs" c="dimmed" gap="xs">
              {hint}
            </Group>
          )}
          {onCancel && (
            <Button variant="default" onClick={onCancel} data-cancel>
              {cancelLabel}
            </Button>
          )}
          {actions}
          <Button type="submit" color={isDangerous ? 'red.9' : undefined} loading={submission.isBusy}>
            {submitLabel}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

/** An empty field is left out of a request. */
export function orUndefined(value: string): string | undefined {
  return value === '' ? undefined : value;
}
