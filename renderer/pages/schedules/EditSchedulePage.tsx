import { useState, type ReactNode } from 'react';
import { scheduleKinds, type ScheduleKind } from '#shared/contracts/schedules';
import { keyIn, paths, useFilters, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { Page } from '../../ui/Page.tsx';
import type { DocumentSeed } from '../documents/document-values.ts';
import { copyOf } from '../documents/NewDocumentPage.tsx';
import { DocumentScheduleForm, JournalScheduleForm, SpreadForm } from './schedule-forms.tsx';
import type { ScheduleFormProps } from './timing.tsx';

function ScheduleForm({ start = {}, ...props }: ScheduleFormProps & { start?: DocumentSeed }): ReactNode {
  const [{ replace }] = useFilters();
  const { kind, schedule } = props;
  const back = schedule
    ? { to: paths.schedule(schedule.id), label: schedule.name }
    : { to: paths.schedules, label: t('nav.schedules') };
  const stored = (schedule?.contents.invoice ?? schedule?.contents.bill) as DocumentSeed | undefined;
  return (
    <Page
      title={replace ? t('schedules.changePlan') : say(scheduleKinds[kind])}
      intro={kind === 'SUBSCRIPTION' && t('schedules.subscriptionHint')}
      back={back}
      width={kind === 'SPREAD' ? 860 : undefined}
    >
      {kind === 'SPREAD' ? (
        <SpreadForm {...props} />
      ) : kind === 'JOURNAL' ? (
        <JournalScheduleForm {...props} />
      ) : (
        <DocumentScheduleForm {...props} start={stored ?? start} replaces={Boolean(replace)} />
      )}
    </Page>
  );
}

function Stored({ id }: { id: string }): ReactNode {
  const [schedule] = useState(useLoaded('schedules.get', { id }));
  return <ScheduleForm kind={schedule.kind} schedule={schedule} />;
}

function FromDocument({ kind, id }: { kind: ScheduleKind; id: string }): ReactNode {
  return <ScheduleForm kind={kind} start={copyOf(useLoaded(kind === 'BILL' ? 'bills.get' : 'invoices.get', { id }))} />;
}

export default function EditSchedulePage(): ReactNode {
  const [filters] = useFilters();
  const id = useParameter('id');
  const kind = keyIn(scheduleKinds, filters.kind) ?? 'INVOICE';
  if (id) return <Stored id={id} />;
  return filters.copy ? <FromDocument kind={kind} id={filters.copy} /> : <ScheduleForm key={kind} kind={kind} />;
}
