import { Button, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { assetKinds, assetStatuses, depreciationMethods, fiscalGroups } from '#shared/assets';
import { formatDay } from '#shared/dates';
import { abs, formatRupiah, sen } from '#shared/money';
import { call } from '../../app/client.ts';
import { go, leaveFor, paths, useParameter } from '../../app/navigation.ts';
import { useBook, useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { useMainCash } from '../../ui/AccountPicker.tsx';
import { Stat } from '../../ui/Amount.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import { MoreMenu, TextLink } from '../../ui/menus.tsx';
import { monthName } from '../../ui/months.tsx';
import { Card, Fact, Page } from '../../ui/Page.tsx';
import { askToDelete, askToVoid } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { RecordExtras } from '../labels/RecordExtras.tsx';
import { disposeOf, editAsset, type Asset } from './asset-dialogs.tsx';

function Actions(asset: Asset): ReactNode {
  const [book, cash] = [useBook(), useMainCash()];
  const { id, version, name, disposal } = asset;
  const undo = (): void =>
    askToVoid({
      title: t('assets.undoDisposal'),
      message: t('assets.undoDisposalMessage'),
      confirmLabel: t('assets.undoDisposal'),
      act: ({ reason }) => write('assets.undoDisposal', { id, reason }),
    });
  const remove = (): void =>
    askToDelete(name, () => call('assets.delete', { id, version }).then(() => leaveFor(paths.assets)));
  return (
    <>
      <MoreMenu
        actions={[
          [t('common.history'), () => go(paths.audit({ record: id }))],
          [t('common.delete'), remove],
        ]}
      />
      <Button variant="default" onClick={disposal ? undo : () => disposeOf(asset, book, cash)}>
        {t(disposal ? 'assets.undoDisposal' : 'assets.dispose')}
      </Button>
      <Button variant="default" onClick={() => editAsset(asset, book)}>
        {t('common.edit')}
      </Button>
    </>
  );
}

function Terms({
  kind,
  acquiredOn,
  entry,
  lifeMonths,
  method,
  fiscalGroup,
  fiscalMethod,
  residual,
  postedThrough,
  disposal,
  notes,
}: Asset): ReactNode {
  const acquired = formatDay(acquiredOn);
  return (
    <Card>
      <SimpleGrid cols={3} verticalSpacing="sm">
        <Fact label={t('documents.kind')}>{say(assetKinds[kind].label)}</Fact>
        <Fact label={t('assets.acquiredOn')}>
          {entry ? <TextLink to={paths.entry(entry)}>{acquired}</TextLink> : acquired}
        </Fact>
        {fiscalGroup && (
          <>
            <Fact label={t('assets.depreciatedThrough')}>{postedThrough ? monthName(postedThrough) : '–'}</Fact>
            <Fact
              label={t('assets.inTheBooks')}
            >{`${say(depreciationMethods[method])}, ${t('assets.months', { count: lifeMonths })}`}</Fact>
            <Fact
              label={t('assets.forTax')}
            >{`${say(depreciationMethods[fiscalMethod])}, ${say(fiscalGroups[fiscalGroup].label)}`}</Fact>
            <Fact label={t('assets.residual')}>{formatRupiah(sen(residual))}</Fact>
          </>
        )}
        {disposal && (
          <>
            <Fact label={t('assets.disposedOn')}>
              <TextLink to={paths.entry(disposal.entry)}>{formatDay(disposal.date)}</TextLink>
            </Fact>
            <Fact label={t('items.salePrice')}>
              {disposal.invoice ? (
                <TextLink to={paths.document('INVOICE', disposal.invoice)}>
                  {formatRupiah(sen(disposal.proceeds))}
                </TextLink>
              ) : (
                formatRupiah(sen(disposal.proceeds))
              )}
            </Fact>
            <Fact label={t(sen(disposal.gain) < 0n ? 'assets.loss' : 'assets.gain')}>
              {formatRupiah(abs(sen(disposal.gain)))}
            </Fact>
          </>
        )}
        {notes && <Fact label={t('documents.notes')}>{notes}</Fact>}
      </SimpleGrid>
    </Card>
  );
}

export default function AssetPage(): ReactNode {
  const asset = useLoaded('assets.get', { id: useParameter('id') });
  const { name, code, status, cost, accumulated, bookValue, years } = asset;
  return (
    <Page
      title={code ? `${name} (${code})` : name}
      width={1056}
      back={{ to: paths.assets, label: t('nav.assets') }}
      badge={<StatusBadge tone={status === 'IN_USE' ? 'good' : 'quiet'}>{say(assetStatuses[status])}</StatusBadge>}
      actions={<Actions {...asset} />}
    >
      <SimpleGrid cols={3} spacing={14}>
        <Stat label={t('assets.cost')} value={cost} />
        <Stat label={t('assets.accumulated')} value={accumulated} />
        <Stat label={t('assets.bookValue')} value={bookValue} />
      </SimpleGrid>
      <Terms {...asset} />
      {years.length > 0 && (
        <DataTable
          label={t('assets.schedule')}
          rows={years}
          columns={[
            { header: t('common.fiscalYear'), cell: ({ year }) => year },
            { header: t('assets.bookCharge'), amount: ({ bookCharge }) => bookCharge },
            { header: t('assets.bookValue'), amount: (year) => year.bookValue },
            { header: t('assets.fiscalCharge'), amount: ({ fiscalCharge }) => fiscalCharge },
            { header: t('assets.fiscalValue'), amount: ({ fiscalValue }) => fiscalValue },
          ]}
        />
      )}
      <RecordExtras record={asset.id} />
    </Page>
  );
}
