import { Alert, Box, SimpleGrid, Button, Divider, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatDay, monthPeriod } from '#shared/dates';
import { formatRupiah, sen } from '#shared/money';
import { deadlineActions, isFiled, obligations, taxes, type Obligation } from '#shared/tax';
import { paths } from '../../app/navigation.ts';
import { useBook } from '../../app/queries.ts';
import { pathOfRecord } from '../../app/records.ts';
import { say, t } from '../../locales/index.ts';
import { useMainCash } from '../../ui/AccountPicker.tsx';
import { Amount } from '../../ui/Amount.tsx';
import { Dimmed } from '../../ui/columns.tsx';
import { Link } from '../../ui/Link.tsx';
import { TextButton } from '../../ui/menus.tsx';
import { Card, FigureRow } from '../../ui/Page.tsx';
import { DeadlineBadge, DueDate } from './deadlines.tsx';
import { askToVoidPayment, markFiled, movePayment, payTax, unmarkFiled } from './tax-dialogs.tsx';

type Standing = Reply<'tax.month'>['items'][number] & { period: string };

const SHOWN_DIFFERENCES = 20;

function explanationOf(obligation: Obligation, period: string): string {
  const places: Partial<Record<Obligation, () => string>> = {
    PPN: () => paths.taxMonth({ period, tab: 'ppn' }),
    UNIFIKASI: () => paths.taxMonth({ period, tab: 'issued' }),
    PPH21: () => paths.payroll(),
    PPH25: () => paths.settings('tax'),
    UMKM: () => paths.report('profitAndLoss', { ...monthPeriod(period) }),
  };
  return places[obligation]?.() ?? paths.spt;
}

function TaxRow({
  item,
  period,
  obligation,
  isUnknown,
}: { item: Standing['taxes'][number]; isUnknown: boolean } & Standing): ReactNode {
  const [{ today }, account] = [useBook(), useMainCash()];
  const { tax, depositCode, owed, carried, due, payments } = item;
  const label = say(taxes[tax].label);
  return (
    <div>
      <Group justify="space-between" wrap="nowrap" fz="sm" mih={28}>
        <span>
          <Text span inherit fw={600}>
            {label}
          </Text>{' '}
          <Dimmed>{depositCode}</Dimmed>
        </span>
        <Group gap="sm" wrap="nowrap" fw={600}>
          {(sen(due) > 0n || isUnknown) && (
            <Button
              size="compact-sm"
              variant="default"
              aria-label={`${t('tax.pay')}: ${label}`}
              onClick={() => payTax({ tax, period }, { amount: isUnknown ? '' : due, date: today, account })}
            >
              {t('tax.pay')}
            </Button>
          )}
          <Box miw={92} ta="right">
            <Amount value={owed} to={explanationOf(obligation, period)} />
          </Box>
        </Group>
      </Group>
      <Stack gap={0} fz="xs">
        {sen(carried) > 0n && <Dimmed>{t('payroll.carried', { amount: formatRupiah(sen(carried)) })}</Dimmed>}
        {payments.map((payment) => (
          <Group key={payment.id} gap="xs">
            <Dimmed>
              <Link to={paths.entry(payment.id)}>
                {t('tax.paidOn', { day: formatDay(payment.date), amount: formatRupiah(sen(payment.amount)) })}
              </Link>
              {payment.ntpn && ` · NTPN ${payment.ntpn}`}
            </Dimmed>
            {payment.canVoid ? (
              <TextButton size="xs" onClick={() => askToVoidPayment(payment)}>
                {t('documents.void')}
              </TextButton>
            ) : (
              period.length > 4 && (
                <TextButton size="xs" onClick={() => movePayment({ tax, period, id: payment.id })}>
                  {t('tax.movePayment')}
                </TextButton>
              )
            )}
          </Group>
        ))}
        {payments.length > 0 && sen(due) !== 0n && (
          <Text size="xs" c="var(--mantine-color-error)">
            {t(sen(due) > 0n ? 'tax.short' : 'tax.over', { amount: formatRupiah(sen(due.replace('-', ''))) })}
          </Text>
        )}
      </Stack>
    </div>
  );
}

function Differences({ differences }: Standing): ReactNode {
  const shown = (amount: string | null): string =>
    amount === null ? t('common.none').toLowerCase() : formatRupiah(sen(amount));
  return (
    differences.length > 0 && (
      <Alert color="yellow" py="xs" title={t('tax.changedSinceFiled')}>
        {differences.slice(0, SHOWN_DIFFERENCES).map(({ label, record, filed, now }, index) => (
          <Text key={index} size="sm">
            {record ? <Link to={pathOfRecord(record)}>{label}</Link> : label}: {shown(filed)} → {shown(now)}
          </Text>
        ))}
        {differences.length > SHOWN_DIFFERENCES &&
          t('common.andMore', { count: differences.length - SHOWN_DIFFERENCES })}
      </Alert>
    )
  );
}

function Filing({ obligation, period, filing, differences }: Standing): ReactNode {
  const { today } = useBook();
  if (!isFiled(obligation)) return null;
  const target = { obligation, period };
  const label = t(filing ? 'tax.markAmended' : 'tax.markFiled');
  const button = (
    <Button
      size="compact-sm"
      variant="default"
      aria-label={`${label}: ${say(obligations[obligation])}`}
      onClick={() => markFiled(target, today)}
    >
      {label}
    </Button>
  );
  if (!filing) return button;
  return (
    <Group gap="xs" fz="xs">
      <Dimmed>
        {[
          t('tax.filedOn', { day: formatDay(filing.filedOn) }),
          filing.amendments > 0 && t('tax.amendment', { count: filing.amendments }),
          filing.receipt,
        ]
          .filter(Boolean)
          .join(' · ')}
      </Dimmed>
      {differences.length > 0 ? (
        button
      ) : (
        <TextButton size="xs" onClick={() => unmarkFiled(target)}>
          {t('common.delete')}
        </TextButton>
      )}
    </Group>
  );
}

export function ObligationCard(standing: Standing): ReactNode {
  const { obligation, deadlines, working } = standing;
  return (
    <Card title={say(obligations[obligation])} aside={<Filing {...standing} />}>
      <Stack gap={4}>
        {working.map(({ label, amount }) => (
          <FigureRow key={label.en} label={<Dimmed>{say(label)}</Dimmed>}>
            <Amount value={amount} />
          </FigureRow>
        ))}
        {standing.taxes.map((item) => (
          <TaxRow key={item.tax} item={item} isUnknown={deadlines[0]?.amount === null} {...standing} />
        ))}
        <Differences {...standing} />
        <Divider my={4} />
        <SimpleGrid cols={2} spacing="xs">
          {deadlines.map((deadline) => (
            <Group key={deadline.action} gap="xs" fz="sm">
              <span>
                {t('tax.by', { action: say(deadlineActions[deadline.action]) })} <DueDate {...deadline} />
              </span>
              <DeadlineBadge {...deadline} />
            </Group>
          ))}
        </SimpleGrid>
      </Stack>
    </Card>
  );
}
