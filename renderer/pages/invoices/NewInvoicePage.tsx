import type { ReactNode } from 'react';
import { paths, useFilters } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import { InvoiceForm } from './InvoiceForm.tsx';

function CopiedInvoice({ id }: { id: string }): ReactNode {
  const { contact, lines, notes } = useLoaded('invoices.get', { id });
  return <InvoiceForm start={{ contact, lines, notes }} />;
}

export default function NewInvoicePage(): ReactNode {
  const [{ copy, contact }] = useFilters();
  return (
    <Page title={t('invoices.new')} back={{ to: paths.invoices(), label: t('nav.invoices') }}>
      {copy ? <CopiedInvoice id={copy} /> : <InvoiceForm start={{ contact }} />}
    </Page>
  );
}
