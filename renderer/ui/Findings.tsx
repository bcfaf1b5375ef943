import { Alert, Anchor, Box, Text } from '@mantine/core';
import { IconAlertCircle, IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Finding } from '#shared/contracts/fields';
import { sayNotice, t } from '../locales/index.ts';

interface FindingsProps {
  findings: readonly Finding[];
  /** Over those that block. */
  title: string;
  onMend(record: NonNullable<Finding['record']>): void;
}

export function Findings({ findings, title, onMend }: FindingsProps): ReactNode {
  return [true, false].map((blocking) => {
    const shown = findings.filter(({ blocks }) => blocks === blocking);
    return (
      shown.length > 0 && (
        <Alert
          key={String(blocking)}
          color={blocking ? 'red' : 'yellow'}
          icon={blocking ? <IconAlertCircle /> : <IconAlertTriangle />}
          title={blocking && title}
          py="sm"
        >
          <Box mah={170} style={{ overflowY: 'auto' }}>
            {shown.map(({ record, ...notice }, index) => (
              <Text key={index} size="sm">
                {sayNotice(notice)}{' '}
                {record && (
                  <Anchor component="button" inherit c="inherit" underline="always" onClick={() => onMend(record)}>
                    {t('faktur.fix')}
                  </Anchor>
                )}
              </Text>
            ))}
          </Box>
        </Alert>
      )
    );
  });
}
