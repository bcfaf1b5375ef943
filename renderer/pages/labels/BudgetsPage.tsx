import { Box, Button, Group, Paper } from '@mantine/core';
import type { ReactNode } from 'react';
import { dimensions } from '#shared/contracts/dimensions';
import type { Reply } from '#shared/contracts/index';
import { monthsOf, type Month } from '#shared/dates';
import { sen, sumOf, toDecimal } from '#shared/money';
import { fiscalYearOf, fiscalYearPeriod } from '#shared/periods';
import { latestDay } from '../../app/calendar.ts';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { useBook, useLoaded, useOperation } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { ResultAccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, blankIfZero } from '../../ui/AmountInput.tsx';
import { Dimmed, menuColumn, RowButton } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { ErrorAlert } from '../../ui/ErrorAlert.tsx';
import { ExportButtons } from '../../ui/exports.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { ChoiceFilter, YearFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { InputCard } from '../../ui/InputCard.tsx';
import { Link } from '../../ui/Link.tsx';
import type { Action } from '../../ui/menus.tsx';
import { monthName } from '../../ui/months.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { useLedgerPath } from '../../ui/useLedgerPath.ts';
import { classOptions, ClassSelect } from './label-dialogs.tsx';

type Line = Reply<'budgets.compare'>['items'][number];
type Class = Reply<'labels.list'>['classes'][number];

function editBudget(key: { year: number; class?: string }, months: Month[], line?: Line): void {
  const monthly = Object.fromEntries(months.map((month, index) => [month, blankIfZero(line?.months[index] ?? '')]));
  const total = toDecimal(sumOf(line?.months ?? [], sen));
  openFields<Record<string, string | boolean>>({
    title: `${t('budgets.budget')} ${key.year}`,
    size: 620,
    cols: 3,
    initial: {
      account: line?.account ?? '',
      amount: blankIfZero(total),
      isMonthly: new Set(line?.months.slice(1, -1)).size > 1,
      ...monthly,
    },
    fields: ({ isMonthly }) => [
      { name: 'account', label: t('common.account'), Input: ResultAccountPicker, span: 2 },
      !isMonthly && { name: 'amount', label: t('budgets.forTheYear'), Input: AmountInput },
      { name: 'isMonthly', label: t('budgets.byMonth') },
      ...months.map((name) => Boolean(isMonthly) && { name, label: monthName(name), Input: AmountInput }),
    ],
    send: (values) =>
      write('budgets.set', {
        ...key,
        account: String(values.account),
        amount: values.isMonthly ? months.map((month) => String(values[month] || 0)) : String(values.amount || 0),
      }),
  });
}

function Budgets(): ReactNode {
  const [[filters], book, known, ledgerPath] = [useFilters(), useBook(), useLoaded('labels.list', {}), useLedgerPath()];
  const key = {
    year: Number(filters.year) || fiscalYearOf(latestDay(book), book.fiscalYearStartMonth),
    class: filters.class,
  };
  const months = monthsOf(fiscalYearPeriod(key.year, book.fiscalYearStartMonth));
  const compared = { ...key, through: months.find((month) => month === filters.through) };
  const { data, error } = useOperation('budgets.compare', compared);
  const hasBudget = data?.items.some(({ budget }) => Number(budget) !== 0);
  return (
    <>
      <Group gap="xs">
        <YearFilter shown={key.year} ahead={1} />
        <ChoiceFilter
          name="through"
          width={200}
          label={t('assets.throughMonth')}
          all={t('budgets.wholeYear')}
          options={months.map((value) => ({ value, label: t('budgets.through', { month: monthName(value) }) }))}
        />
        {known.classes.length > 0 && (
          <ChoiceFilter
            name="class"
            label={say(dimensions.class)}
            all={t('labels.allClasses')}
            options={classOptions(known)}
          />
        )}
        <Group gap="xs" ml="auto">
          {hasBudget && (
            <ExportButtons operation="budgets.export" input={{ ...compared, language: currentLanguage() }} />
          )}
          <Button onClick={() => editBudget(key, months)}>{t('budgets.set')}</Button>
        </Group>
      </Group>
      <ErrorAlert error={error} />
      {data && !hasBudget && (
        <Paper>
          <Empty title={t('budgets.empty')} hint={t('budgets.emptyHint')} />
        </Paper>
      )}
      {data && hasBudget && (
        <DataTable
          label={t('budgets.budget')}
          dense
          rows={data.items}
          onOpen={(line) => editBudget(key, months, line)}
          columns={[
            {
              header: t('common.account'),
              footer: t('dashboard.profit'),
              cell: (line) => (
                <RowButton onClick={() => editBudget(key, months, line)}>
                  <Dimmed>{line.accountCode}</Dimmed> {line.accountName}
                </RowButton>
              ),
            },
            { header: t('budgets.budget'), amount: ({ budget }) => budget, footer: data.budget, width: 170 },
            {
              header: t('budgets.actual'),
              amount: ({ actual }) => actual,
              link: ({ account }) => (key.class ? undefined : ledgerPath(account, data)),
              footer: data.actual,
              width: 170,
            },
            { header: t('budgets.variance'), amount: ({ variance }) => variance, footer: data.variance, width: 170 },
          ]}
        />
      )}
    </>
  );
}

function editClass(existing?: Class): void {
  openFields({
    title: say(dimensions.class),
    initial: { name: existing?.name ?? '', parent: existing?.parent ?? '' },
    fields: () => [
      { name: 'name', label: t('common.name') },
      { name: 'parent', label: t('labels.below'), Input: ClassSelect },
    ],
    send: ({ name, parent }) =>
      existing
        ? write('classes.update', { id: existing.id, name, parent: parent || null })
        : write('classes.create', { name, parent: parent || null }),
  });
}

function Classes(): ReactNode {
  const { classes } = useLoaded('labels.list', {});
  const actionsFor = (node: Class): Action[] => [
    [t('common.edit'), () => editClass(node)],
    [t('nav.journal'), () => go(paths.search({ q: `kelas:"${node.name}"` }))],
    [t('common.delete'), () => askToDelete(node.name, () => write('classes.delete', { id: node.id }))],
  ];
  return (
    <InputCard title={t('budgets.classes')} hint={t('labels.classesHint')} onAdd={() => editClass()}>
      {classes.length > 0 && (
        <DataTable
          label={say(dimensions.class)}
          rows={classes}
          columns={[
            {
              header: t('common.name'),
              cell: ({ id, name, depth }) => (
                <Box pl={depth * 18}>
                  <Link to={paths.report('profitAndLoss', { class: id })}>{name}</Link>
                </Box>
              ),
            },
            menuColumn(actionsFor),
          ]}
        />
      )}
    </InputCard>
  );
}

export default function BudgetsPage(): ReactNode {
  const [{ tab }, setFilters] = useFilters();
  const tabs = [
    { key: 'budgets', label: t('budgets.budget'), content: <Budgets /> },
    { key: 'classes', label: t('budgets.classes'), content: <Classes /> },
  ];
  return (
    <Page title={t('nav.budgets')} width={1056}>
      <PageTabs tabs={tabs} shown={tab} onChange={(chosen) => setFilters({ tab: chosen })} />
    </Page>
  );
}
