import { useState, type ReactNode } from 'react';
import { paths, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import { EntryForm } from './EntryForm.tsx';

export default function EditEntryPage(): ReactNode {
  // Held as it was when the form opened, so that its version can show a change made meanwhile.
  const [entry] = useState(useLoaded('journal.get', { id: useParameter('id') }));
  const isDraft = entry.status === 'DRAFT';
  return (
    <Page
      title={isDraft ? t('journal.editDraft') : t('journal.correctTitle', { number: entry.number })}
      intro={isDraft ? undefined : t('journal.correctHint')}
      back={{ to: paths.entry(entry.id), label: entry.description }}
    >
      <EntryForm mode={isDraft ? 'edit' : 'correct'} entry={entry} />
    </Page>
  );
}
