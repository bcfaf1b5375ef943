import { Box, Stack, Text } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { formatDay } from '#shared/dates';
import { formatRupiah, sen } from '#shared/money';
import { deadlineTitle, nameOfPeriod, obligations } from '#shared/tax';
import { paths } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { say, sayNotice, t } from '../../locales/index.ts';
import { Link } from '../../ui/Link.tsx';
import { Card } from '../../ui/Page.tsx';
import { pathOfPeriod } from '../tax/deadlines.tsx';

const SHOWN = 4;

function Reminder({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Link to={to} className="nav-link">
      <Box flex={1}>{children}</Box>
      <IconChevronRight size={15} />
    </Link>
  );
}

export function TaxReminders(): ReactNode {
  const { items = [], amendments = [], cautions = [] } = useOperation('tax.reminders', {}).data ?? {};
  if (items.length + amendments.length + cautions.length === 0) return null;
  const calendar = paths.taxMonth({ tab: 'calendar', period: items[SHOWN]?.dueDate.slice(0, 7) });
  return (
    <Card title={t('nav.tax')}>
      <Stack gap={2} mx={-10}>
        {items.slice(0, SHOWN).map((item) => (
          <Reminder key={deadlineTitle(item).en} to={pathOfPeriod(item.period)}>
            {say(deadlineTitle(item))}
            <Text size="xs" c={item.status === 'OVERDUE' ? 'var(--mantine-color-error)' : 'dimmed'}>
              {t(item.status === 'OVERDUE' ? 'tax.overdueSince' : 'tax.dueOn', { day: formatDay(item.dueDate) })}
              {item.amount && ` · ${formatRupiah(sen(item.amount))}`}
            </Text>
          </Reminder>
        ))}
        {items.length > SHOWN && (
          <Reminder to={calendar}>{t('common.andMore', { count: items.length - SHOWN })}</Reminder>
        )}
        {amendments.map(({ obligation, period }) => (
          <Reminder key={obligation + period} to={pathOfPeriod(period)}>
            {t('tax.needsAmendment', { name: `${say(obligations[obligation])} ${say(nameOfPeriod(period))}` })}
          </Reminder>
        ))}
        {cautions.map((caution) => (
          <Reminder key={caution.message} to={paths.taxMonth({ tab: 'calendar' })}>
            {sayNotice(caution)}
          </Reminder>
        ))}
      </Stack>
    </Card>
  );
}
