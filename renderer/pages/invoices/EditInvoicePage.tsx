import { useState, type ReactNode } from 'react';
import { paths, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import { InvoiceForm } from './InvoiceForm.tsx';

export default function EditInvoicePage(): ReactNode {
  // Held as it was when the form opened, so that its version can show a change made meanwhile.
  const [invoice] = useState(useLoaded('invoices.get', { id: useParameter('id') }));
  return (
    <Page title={t('invoices.editDraft')} back={{ to: paths.invoice(invoice.id), label: invoice.contactName }}>
      <InvoiceForm start={invoice} />
    </Page>
  );
}
