import { Anchor, Button, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatLongDay, monthOf, monthPeriod } from '#shared/dates';
import { entrySources, isOwnedBySource, type EntrySource } from '#shared/journal';
import { keysOf } from '#shared/records';
import { documentSources } from '#shared/trade';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths, useParameter, withQuery } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { Card, Fact, Page } from '../../ui/Page.tsx';
import { askToDelete, askToVoid } from '../../ui/questions.tsx';
import { attempt, showDone } from '../../ui/toasts.tsx';
import { RecordExtras } from '../labels/RecordExtras.tsx';
import { pathOfPeriod } from '../tax/deadlines.tsx';
import { EntryStatus, LinesTable, type Entry } from './EntryParts.tsx';

function DraftActions({ id, version, description }: Entry): ReactNode {
  const target = { id, version: version ?? undefined };
  const remove = (): void =>
    askToDelete(description, () => call('journal.delete', target).then(() => leaveFor(paths.journal())));
  const post = async (): Promise<void> =>
    showDone(t('journal.posted', { number: (await write('journal.post', target)).number }));
  return (
    <>
      <Button variant="default" onClick={remove}>
        {t('common.delete')}
      </Button>
      <Button variant="default" onClick={() => go(paths.editEntry(id))}>
        {t('common.edit')}
      </Button>
      <Button onClick={() => attempt(post)}>{t('journal.post')}</Button>
    </>
  );
}

function sourcePath({ id, source, sourceId, reverses }: Entry): string {
  const kind = keysOf(documentSources).find((each) => documentSources[each] === source);
  if (kind) return paths.document(kind, sourceId ?? '');
  const places: Partial<Record<EntrySource, string>> = {
    payment: paths.payment('SALES', reverses?.id ?? id),
    'supplier-payment': paths.payment('PURCHASES', reverses?.id ?? id),
    stock: paths.items({ tab: 'valuation' }),
    revaluation: withQuery(paths.currencies(), { tab: 'revaluation', month: sourceId }),
    opening: paths.openingBalances,
    payroll: paths.payroll(),
    asset: sourceId ? paths.asset(sourceId) : paths.assets,
    tax: pathOfPeriod(sourceId ?? ''),
  };
  return places[source] ?? paths.periods;
}

function PostedActions(entry: Entry): ReactNode {
  const { id, number, date, source, status, isReversal } = entry;
  if (isOwnedBySource(source))
    return (
      <Button variant="default" onClick={() => go(sourcePath(entry))}>
        {t('journal.openSource')}
      </Button>
    );
  if (isReversal) return null;
  const cancel = (): void =>
    askToVoid({
      title: t('journal.voidTitle', { number }),
      message: t('journal.voidMessage'),
      confirmLabel: t('journal.void'),
      reversalDate: date,
      act: (answer) => write('journal.void', { id, ...answer }),
    });
  return (
    <>
      <Button variant="default" onClick={() => go(paths.record('journal', { copy: id }))}>
        {t('common.duplicate')}
      </Button>
      {status === 'POSTED' && (
        <Button variant="default" onClick={cancel}>
          {t('journal.void')}
        </Button>
      )}
      {status === 'POSTED' && (
        <Button variant="default" onClick={() => go(paths.editEntry(id))}>
          {t('journal.correct')}
        </Button>
      )}
    </>
  );
}

export default function EntryPage(): ReactNode {
  const entry = useLoaded('journal.get', { id: useParameter('id') });
  const { id, number, date, description, reference, source, status, voidReason } = entry;
  const month = monthPeriod(monthOf(date));
  return (
    <Page
      title={description}
      width={1056}
      back={{ to: paths.journal(), label: t('nav.journal') }}
      badge={<EntryStatus {...entry} />}
      actions={status === 'DRAFT' ? <DraftActions {...entry} /> : <PostedActions {...entry} />}
    >
      <Card>
        <SimpleGrid cols={4}>
          <Fact label={t('common.date')}>{formatLongDay(date, currentLanguage())}</Fact>
          <Fact label={t('common.number')}>{number ?? t('journal.numberAtPosting')}</Fact>
          <Fact label={t('common.reference')}>{reference ?? '–'}</Fact>
          <Fact label={t('journal.source')}>{say(entrySources[source])}</Fact>
          {voidReason && <Fact label={t('common.reason')}>{voidReason}</Fact>}
          {(['reverses', 'reversedBy', 'corrects', 'correctedBy'] as const).map((relation) => {
            const other = entry[relation];
            return (
              other && (
                <Fact key={relation} label={t(`journal.${relation}`)}>
                  <Anchor component={Link} to={paths.entry(other.id)} inherit>
                    {other.number}
                  </Anchor>
                </Fact>
              )
            );
          })}
        </SimpleGrid>
      </Card>
      <LinesTable {...entry} linkOf={({ account }) => paths.report('generalLedger', { account, ...month })} />
      <Anchor component={Link} to={paths.audit({ record: id })} size="sm" w="fit-content">
        {t('common.history')}
      </Anchor>
      <RecordExtras record={id} lines={entry.lines.slice(0, 40).map(({ accountName }) => accountName)} />
    </Page>
  );
}
