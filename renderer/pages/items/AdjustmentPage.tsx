import { Button, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatLongDay } from '#shared/dates';
import { formatDecimal } from '#shared/money';
import { paths, useParameter } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { currentLanguage, t } from '../../locales/index.ts';
import { DataTable } from '../../ui/DataTable.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { Card, Fact, Page } from '../../ui/Page.tsx';
import { askToVoid } from '../../ui/questions.tsx';
import { VoidBadge } from '../payments/Settlements.tsx';

export default function AdjustmentPage(): ReactNode {
  const { id, number, date, notes, voidReason, lines, value } = useLoaded('stock.getAdjustment', {
    id: useParameter('id'),
  });
  const cancel = (): void =>
    askToVoid({
      title: t('journal.voidTitle', { number }),
      message: t('stock.voidMessage'),
      confirmLabel: t('documents.void'),
      act: ({ reason }) => write('stock.voidAdjustment', { id, reason }),
    });
  return (
    <Page
      title={number}
      width={1056}
      back={{ to: paths.items({ tab: 'adjustments' }), label: t('stock.adjustments') }}
      badge={<VoidBadge isVoid={voidReason !== null} />}
      actions={
        !voidReason && (
          <Button variant="default" onClick={cancel}>
            {t('documents.void')}
          </Button>
        )
      }
    >
      <Card>
        <SimpleGrid cols={3}>
          <Fact label={t('common.date')}>{formatLongDay(date, currentLanguage())}</Fact>
          <Fact label={t('common.description')}>{notes ?? '–'}</Fact>
          {voidReason && <Fact label={t('common.reason')}>{voidReason}</Fact>}
        </SimpleGrid>
      </Card>
      {lines.length > 0 && (
        <DataTable
          label={t('documents.lines')}
          rows={lines}
          columns={[
            {
              header: t('documents.item'),
              cell: ({ item, itemName }) => <Link to={paths.stockCard(item)}>{itemName}</Link>,
              footer: t('common.total'),
            },
            {
              header: t('stock.change'),
              cell: ({ change }) => formatDecimal(change),
              right: true,
              nowrap: true,
              width: 130,
            },
            {
              header: t('stock.onHand'),
              cell: ({ onHand, unitName }) => `${formatDecimal(onHand)} ${unitName}`,
              right: true,
              nowrap: true,
              width: 150,
            },
            {
              header: t('stock.value'),
              amount: (line) => line.value,
              link: ({ item }) => paths.stockCard(item),
              footer: value,
              width: 150,
            },
          ]}
        />
      )}
      <TextLink to={paths.journal({ search: number })}>{t('documents.seeEntry')}</TextLink>
    </Page>
  );
}
