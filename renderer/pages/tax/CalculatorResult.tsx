import { Divider, Stack, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import type { ReplyExtras } from '#shared/contracts/index';
import { toErrorData } from '#shared/errors';
import { Amount } from '../../ui/Amount.tsx';
import { problemText, Warnings } from '../../ui/ErrorAlert.tsx';
import { FigureRow } from '../../ui/Page.tsx';

/** `figures` lists the steps; the last is the answer. */
export function Result<Data extends ReplyExtras & { basis: string }>({
  query,
  figures,
}: {
  query: UseQueryResult<Data>;
  figures(data: Data): [string, string][];
}): ReactNode {
  const { data, error } = query;
  if (error)
    return (
      <Text size="sm" c="dimmed" mt="sm">
        {toErrorData(error).details.slice(0, 1).map(problemText)}
      </Text>
    );
  return (
    data && (
      <Stack gap={4} mt="sm">
        <Divider mb={4} />
        {figures(data).map(([label, amount], index, all) => (
          <FigureRow key={label} label={label} strong={index === all.length - 1}>
            <Amount value={amount} />
          </FigureRow>
        ))}
        <Text size="xs" c="dimmed">
          {data.basis}
        </Text>
        <Warnings warnings={data.warnings} />
      </Stack>
    )
  );
}
