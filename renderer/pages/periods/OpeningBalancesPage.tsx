import { Alert, Button, Checkbox, Fieldset } from '@mantine/core';
import { useForm } from '@mantine/form';
import { IconLock } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { formatLongDay } from '#shared/dates';
import { abs, formatRupiah } from '#shared/money';
import { go, paths } from '../../app/navigation.ts';
import { expectLoaded, useAccounts, useLoaded, type Account } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { Form, linePaths, useSubmission, write } from '../../ui/forms.tsx';
import { Page } from '../../ui/Page.tsx';
import { useLeaveGuard } from '../../ui/questions.tsx';
import { showDone } from '../../ui/toasts.tsx';
import { useGridRows } from '../../ui/useGridRows.ts';
import { blankLine, isBlankLine, toLineValues, toSidesRequest, type LineValues } from '../journal/entry-values.ts';
import type { Entry } from '../journal/EntryParts.tsx';
import { differenceOf, SidesGrid } from '../journal/SidesGrid.tsx';

/** The accounts that most businesses start with, so that an owner need only type amounts. */
function suggestedLines(accounts: readonly Account[]): LineValues[] {
  return accounts
    .filter(
      ({ isCash, isArchived, role }) =>
        !isArchived && (isCash || role === 'RECEIVABLE' || role === 'INVENTORY' || role === 'PAYABLE'),
    )
    .map(({ id }) => ({ ...blankLine(), account: id }));
}

function OpeningForm({ stored }: { stored: Entry['lines'] }): ReactNode {
  const accounts = useAccounts();
  const capital = accounts.find(({ role }) => role === 'CAPITAL');
  const form = useForm({
    initialValues: {
      toCapital: stored.length === 0,
      lines: stored.length > 0 ? stored.map((line) => toLineValues(line, accounts)) : suggestedLines(accounts),
    },
  });
  const submission = useSubmission(form);
  const grid = useGridRows(form, blankLine, isBlankLine);
  const sentAt = form.values.lines.flatMap(({ debit, credit }, index) => (debit || credit ? [index] : []));
  const lines = form.values.lines.filter((_, index) => sentAt.includes(index)).map(toSidesRequest);
  const [untouched] = useState(JSON.stringify(lines));
  useLeaveGuard(() => JSON.stringify(lines) !== untouched);

  const difference = differenceOf(form.values.lines);
  const save = (): void =>
    submission.run(async () => {
      await write('openingBalances.set', { lines, differenceTo: form.values.toCapital ? capital?.id : undefined });
      showDone(t('opening.saved'));
    }, linePaths(sentAt));
  const toCapital = capital && difference !== 0n && (
    <Checkbox
      c="var(--mantine-color-text)"
      label={t('opening.toCapital', { amount: formatRupiah(abs(difference)), account: capital.name })}
      {...form.getInputProps('toCapital', { type: 'checkbox' })}
    />
  );
  return (
    <Form submission={submission} needsCtrlEnter onSubmit={save} submitLabel={t('common.save')} hint={toCapital}>
      <SidesGrid form={form} {...grid} />
    </Form>
  );
}

export default function OpeningBalancesPage(): ReactNode {
  expectLoaded('periods.get', {});
  const { date, entry, lines } = useLoaded('openingBalances.get', {});
  const { lockedThrough, closedThrough } = useLoaded('periods.get', {});
  const isShut = [lockedThrough, closedThrough].some((through) => through !== null && through >= date);
  return (
    <Page
      title={t('nav.openingBalances')}
      intro={t('opening.intro', { day: formatLongDay(date, currentLanguage()) })}
      actions={
        <Button variant="default" disabled={isShut} onClick={() => go(paths.imports('opening-balances'))}>
          {t('opening.import')}
        </Button>
      }
    >
      {isShut && (
        <Alert color="gray" icon={<IconLock />} py="sm" role="status">
          {t('opening.locked')}
        </Alert>
      )}
      <Fieldset variant="unstyled" disabled={isShut} className="read-only">
        <OpeningForm key={entry} stored={lines} />
      </Fieldset>
    </Page>
  );
}
