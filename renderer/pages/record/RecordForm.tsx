// The frame of the simple forms: fields on the left, and on the right the entry that they would make.
import { Box, Button, Stack, Text, Title } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { useRef, type ReactNode } from 'react';
import type { Request } from '#shared/contracts/index';
import { toErrorData } from '#shared/errors';
import { useWhileTyping } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { problemText, Warnings } from '../../ui/ErrorAlert.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { Card } from '../../ui/Page.tsx';
import { LinesTable } from '../journal/EntryParts.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { announceSaved } from './announce.ts';

type Recording = 'money.in' | 'money.out' | 'money.transfer' | 'templates.apply';

interface RecordFormProps<Name extends Recording, Values> {
  form: Pick<UseFormReturnType<Values>, 'getValues' | 'setErrors'>;
  operation: Name;
  request: Request<Name>;
  /** Leaving would lose something. */
  hasInput: boolean;
  /** Enough is filled in for a preview. */
  isReady: boolean;
  /** Empties what belongs to one transaction, ready for the next. */
  onSaved(): void;
  children: ReactNode;
}

export function RecordForm<Name extends Recording, Values>({
  form,
  operation,
  request,
  hasInput,
  isReady,
  onSaved,
  children,
}: RecordFormProps<Name, Values>): ReactNode {
  const submission = useSubmission(form);
  useLeaveGuard(() => hasInput);
  const fields = useRef<HTMLDivElement>(null);
  const preview = useWhileTyping<Recording>(
    operation,
    isReady ? { ...request, description: '-', reference: null, post: true } : null,
    { dryRun: true },
  );
  const save = (post: boolean): void =>
    submission.run(async () => {
      announceSaved(await write<Recording>(operation, { ...request, post }));
      onSaved();
      fields.current?.querySelector('input')?.focus();
    });

  const problem = isReady && preview.error ? toErrorData(preview.error).details[0] : undefined;
  return (
    <Box
      display="grid"
      style={{ gridTemplateColumns: 'minmax(0, 520px) minmax(0, 520px)', gap: 20, alignItems: 'start' }}
    >
      <Card>
        <Form
          submission={submission}
          onSubmit={() => save(true)}
          submitLabel={t('journal.post')}
          actions={
            <Button variant="default" onClick={() => save(false)}>
              {t('journal.saveDraft')}
            </Button>
          }
        >
          <Stack gap="sm" ref={fields}>
            {children}
          </Stack>
        </Form>
      </Card>
      <Stack gap="xs" mt={4}>
        <Title order={2}>{t('record.preview')}</Title>
        {isReady && preview.data && !problem ? (
          <>
            <LinesTable {...preview.data} figureWidth={110} />
            <Warnings warnings={preview.data.warnings} />
          </>
        ) : (
          <Text size="sm" c="dimmed">
            {problem ? problemText(problem) : t('record.previewHint')}
          </Text>
        )}
      </Stack>
    </Box>
  );
}
