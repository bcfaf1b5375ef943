import { Alert, Button, Stack, Text } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { describeProblem, toErrorData, type Problem } from '#shared/errors';
import { text, type Notice } from '#shared/text';
import { say, sayNotice, t } from '../locales/index.ts';

/** A field's path means nothing to a person, so it is left out. */
export function problemText(problem: Problem): string {
  const message = say(describeProblem({ ...problem, field: undefined }));
  return problem.candidates?.length
    ? `${message} ${t('common.candidates', { names: problem.candidates.join(', ') })}`
    : message;
}

/** `problems` narrows the error to those that no field shows. */
export function ErrorAlert({ error, problems }: { error: unknown; problems?: Problem[] }): ReactNode {
  if (!error) return null;
  const { code, details, remedy, remedyEn } = toErrorData(error);
  const shown = problems ?? details;
  if (shown.length === 0) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle />} py="sm">
      <Stack gap={2} mah={260} style={{ overflowY: 'auto' }} tabIndex={shown.length > 10 ? 0 : undefined}>
        {shown.map((problem, index) => (
          <Text key={index} size="sm" style={{ overflowWrap: 'anywhere' }}>
            {problemText(problem)}
          </Text>
        ))}
      </Stack>
      <Text size="xs" mt={4}>
        {say(text(remedy, remedyEn))}
      </Text>
      {code === 'VERSION_CONFLICT' && (
        <Button mt="xs" size="compact-sm" variant="default" onClick={() => location.reload()}>
          {t('common.reload')}
        </Button>
      )}
    </Alert>
  );
}

export function Warnings({ warnings }: { warnings: readonly Notice[] | undefined }): ReactNode {
  if (!warnings?.length) return null;
  return (
    <Alert color="yellow" icon={<IconAlertTriangle />} py="sm" role="status">
      {warnings.map((warning) => (
        <Text key={warning.message} size="sm">
          {sayNotice(warning)}
        </Text>
      ))}
    </Alert>
  );
}
