import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatRupiah, sen } from '#shared/money';
import { coretaxDocuments } from '#shared/tax';
import { paths, withQuery } from '../../app/navigation.ts';
import { useLoaded } from '../../app/queries.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { ExportLinks } from '../../ui/exports.tsx';
import { TextLink } from '../../ui/menus.tsx';
import { Card } from '../../ui/Page.tsx';
import { ObligationCard } from '../tax/ObligationCard.tsx';

export function ReturnFiling({ year, form, lampiran, induk }: Reply<'spt.annual'>): ReactNode {
  const { items, period } = useLoaded('tax.month', { period: String(year) });
  const { instalments = [] } = useLoaded('taxpayer.get', {});
  const { nextInstalment } = induk;
  return (
    <>
      {items.map((item) => (
        <ObligationCard key={item.obligation} period={period} {...item} />
      ))}
      <Card title={t('tax.files')}>
        <Stack gap={4}>
          <ExportLinks
            label={t('spt.wholeReturn')}
            formats={['pdf', 'xlsx', 'json']}
            operation="spt.export"
            input={{ year, language: currentLanguage() }}
          />
          {form === 'BADAN' && lampiran.depreciation.items.length > 0 && (
            <ExportLinks
              label={say(coretaxDocuments.l9)}
              formats={['xlsx', 'xml']}
              operation="coretax.export"
              input={{ document: 'l9', period }}
            />
          )}
          <TextLink to={withQuery(paths.statements, { year: period })}>{t('spt.statementsToAttach')}</TextLink>
          {sen(nextInstalment) > 0n && !instalments.some(({ amount }) => amount === nextInstalment) && (
            <TextLink to={paths.settings('tax')}>
              {t('spt.setInstalment', { amount: formatRupiah(sen(nextInstalment)) })}
            </TextLink>
          )}
        </Stack>
      </Card>
    </>
  );
}
