import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { go, paths, useFilters } from '../../app/navigation.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { AnnualSummary } from './AnnualSummary.tsx';
import { Components } from './Components.tsx';
import { editEmployee } from './employee-form.tsx';
import { Employees } from './Employees.tsx';
import { PayrollRules } from './PayrollRules.tsx';
import { NewRunButton } from './run-dialogs.tsx';
import { Runs } from './Runs.tsx';

export default function PayrollPage(): ReactNode {
  const [{ tab }] = useFilters();
  const tabs = [
    { key: 'runs', label: t('payroll.runs'), content: <Runs /> },
    { key: 'employees', label: t('employees.list'), content: <Employees /> },
    { key: 'annual', label: t('payroll.annual'), content: <AnnualSummary /> },
    { key: 'components', label: t('payroll.components'), content: <Components /> },
    { key: 'rules', label: t('payroll.rules'), content: <PayrollRules /> },
  ];
  const actions = (
    <>
      <Button variant="default" onClick={() => editEmployee()}>
        {t('employees.new')}
      </Button>
      <NewRunButton />
    </>
  );
  return (
    <Page title={t('nav.payroll')} actions={actions}>
      <PageTabs tabs={tabs} shown={tab} onChange={(chosen) => go(paths.payroll(chosen))} />
    </Page>
  );
}
