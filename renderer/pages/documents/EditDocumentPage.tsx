import { useState, type ReactNode } from 'react';
import { documentFamilies } from '#shared/trade';
import { paths, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import { DocumentForm } from './DocumentForm.tsx';
import { useKind } from './kinds.ts';

export default function EditDocumentPage(): ReactNode {
  const kind = useKind();
  // Held as it was when the form opened, so that its version can show a change made meanwhile.
  const [document] = useState(useLoaded(`${documentFamilies[kind]}.get`, { id: useParameter('id') }));
  return (
    <Page title={t('documents.editDraft')} back={{ to: paths.document(kind, document.id), label: t(`${kind}.draft`) }}>
      <DocumentForm kind={kind} start={document} />
    </Page>
  );
}
