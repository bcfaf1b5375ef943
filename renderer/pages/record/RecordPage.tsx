import type { ReactNode } from 'react';
import { keysOf } from '#shared/records';
import { go, paths, useFilters, useParameter, type RecordKind } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import { PageTabs } from '../../ui/PageTabs.tsx';
import { EntryForm } from '../journal/EntryForm.tsx';
import { MoneyForm, TransferForm } from './MoneyForm.tsx';
import { TemplateForm } from './TemplateForm.tsx';

function CopiedEntry({ id }: { id: string }): ReactNode {
  return <EntryForm mode="new" entry={useLoaded('journal.get', { id })} />;
}

export default function RecordPage(): ReactNode {
  const [{ copy }] = useFilters();
  const forms: Record<RecordKind, ReactNode> = {
    in: <MoneyForm direction="in" />,
    out: <MoneyForm direction="out" />,
    transfer: <TransferForm />,
    template: <TemplateForm />,
    journal: copy ? <CopiedEntry id={copy} /> : <EntryForm mode="new" />,
  };
  const tabs = keysOf(forms).map((key) => ({ key, label: t(`record.${key}`), content: forms[key] }));
  return (
    <Page title={t('record.pageTitle')}>
      <PageTabs tabs={tabs} shown={useParameter('kind')} onChange={(kind) => go(paths.record(kind))} />
    </Page>
  );
}
