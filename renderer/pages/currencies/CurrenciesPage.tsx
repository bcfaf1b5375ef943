import { Button, Group, Select, SimpleGrid } from '@mantine/core';
import { useForm } from '@mantine/form';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { rateKinds } from '#shared/currency';
import { formatDay } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { go, keyIn, paths, useFilters } from '../../app/navigation.ts';
import { useBook, usePaged } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { DecimalInput } from '../../ui/AmountInput.tsx';
import { dateColumn, menuColumn } from '../../ui/columns.tsx';
import { CurrencySelect } from '../../ui/currency.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openDialog } from '../../ui/dialogs.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf } from '../../ui/filters.tsx';
import { Form, useSubmission, write } from '../../ui/forms.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { PeriodFilter, periodIn } from '../../ui/PeriodFilter.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { Revaluation } from './Revaluation.tsx';

type Rate = Pick<Reply<'exchangeRates.set'>, 'currency' | 'kind' | 'date' | 'rate'>;

function RateForm({ stored, close }: { stored?: Rate; close(): void }): ReactNode {
  const { today } = useBook();
  const form = useForm<Rate>({ initialValues: stored ?? { currency: 'USD', kind: 'MARKET', date: today, rate: '' } });
  const submission = useSubmission(form);
  const disabled = stored !== undefined;
  return (
    <Form
      submission={submission}
      onSubmit={() => submission.run(() => write('exchangeRates.set', form.getValues()).then(close))}
      submitLabel={t('common.save')}
      onCancel={close}
    >
      <SimpleGrid cols={2} spacing="sm">
        <CurrencySelect onlyForeign disabled={disabled} {...form.getInputProps('currency')} />
        <Select
          label={t('documents.kind')}
          disabled={disabled}
          data={optionsOf(rateKinds)}
          {...form.getInputProps('kind')}
        />
        <DayInput label={t('law.from')} disabled={disabled} {...form.getInputProps('date')} />
        <DecimalInput
          label={t('currency.perUnit', { currency: form.values.currency })}
          leftSection="Rp"
          data-autofocus
          {...form.getInputProps('rate')}
        />
      </SimpleGrid>
    </Form>
  );
}

function editRate(stored?: Rate): void {
  void openDialog(t('currency.setRate'), (close) => <RateForm stored={stored} close={close} />);
}

function Rates(): ReactNode {
  const [filters, setFilters] = useFilters();
  const filter = { currency: filters.currency, kind: keyIn(rateKinds, filters.kind), ...periodIn(filters) };
  const list = usePaged('exchangeRates.list', filter);
  const items = list.items?.map((rate) => ({
    stored: rate,
    date: rate.date,
    name: `${say(rateKinds[rate.kind])} ${rate.currency} ${formatDay(rate.date)}`,
  }));
  const firstSteps = (
    <Empty title={t('currency.empty')} hint={t('currency.emptyHint')}>
      <Button variant="default" onClick={() => go(paths.imports('exchange-rates'))}>
        {t('common.importFile')}
      </Button>
    </Empty>
  );
  return (
    <>
      <Group gap="xs">
        <CurrencySelect
          onlyForeign
          clearable
          w={220}
          label={null}
          aria-label={t('currency.label')}
          placeholder={t('currency.all')}
          clearButtonProps={{ 'aria-label': t('currency.all') }}
          value={filters.currency ?? null}
          onChange={(currency) => setFilters({ currency })}
        />
        <ChoiceFilter
          name="kind"
          label={t('documents.kind')}
          all={t('common.allKinds')}
          options={optionsOf(rateKinds)}
        />
        <PeriodFilter />
        <ExportButton ml="auto" operation="exchangeRates.export" input={{ ...filter, language: currentLanguage() }} />
      </Group>
      <PagedTable
        label={t('currency.rates')}
        list={{ ...list, items }}
        empty={emptyList(filter, firstSteps)}
        onOpen={({ stored }) => editRate(stored)}
        columns={[
          dateColumn(),
          { header: t('currency.label'), cell: ({ stored }) => stored.currency, width: 120 },
          { header: t('documents.kind'), cell: ({ stored }) => say(rateKinds[stored.kind]) },
          {
            header: t('currency.inRupiah'),
            cell: ({ stored }) => formatDecimal(stored.rate),
            right: true,
            nowrap: true,
          },
          menuColumn(({ stored, name }: { stored: Reply<'exchangeRates.set'>; name: string }) => {
            const { rate: _rate, ...key } = stored;
            return [
              [t('common.edit'), () => editRate(stored)],
              [t('common.delete'), () => askToDelete(name, () => write('exchangeRates.delete', key))],
            ];
          }),
        ]}
      />
    </>
  );
}

export default function CurrenciesPage(): ReactNode {
  const [{ tab }] = useFilters();
  const tabs = [
    { key: 'rates', label: t('currency.rates'), content: <Rates /> },
    { key: 'revaluation', label: t('currency.revaluation'), content: <Revaluation /> },
  ];
  return (
    <Page
      title={t('nav.currencies')}
      width={1056}
      actions={<Button onClick={() => editRate()}>{t('currency.setRate')}</Button>}
    >
      <PageTabs tabs={tabs} shown={tab} onChange={(chosen) => go(paths.currencies(chosen))} />
    </Page>
  );
}
