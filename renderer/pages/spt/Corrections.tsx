import type { ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { useLoaded } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { ResultAccountPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput } from '../../ui/AmountInput.tsx';
import { menuColumn } from '../../ui/columns.tsx';
import { DataTable } from '../../ui/DataTable.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { InputCard } from '../../ui/InputCard.tsx';
import { askToDelete } from '../../ui/questions.tsx';

type Correction = Reply<'fiscalCorrections.list'>['items'][number];

export function Corrections({ year, isReadOnly }: { year: number; isReadOnly: boolean }): ReactNode {
  const [{ items }, { correctionCodes }] = [useLoaded('fiscalCorrections.list', { year }), useLoaded('spt.codes', {})];
  const edit = (existing?: Correction): void =>
    openFields({
      title: t('spt.corrections'),
      size: 600,
      initial: {
        description: existing?.description ?? '',
        code: existing?.code ?? 'FPO-12',
        amount: existing?.amount ?? '',
        account: existing?.account ?? '',
        notes: existing?.notes ?? '',
      },
      fields: () => [
        { name: 'description', label: t('common.description'), isWide: true },
        {
          name: 'code',
          label: t('accounts.correctionCode'),
          options: correctionCodes.map(({ code, label }) => ({ value: code, label: `${code} ${say(label)}` })),
          description: t('spt.correctionCodeHint'),
          isWide: true,
        },
        { name: 'amount', label: t('common.amount'), Input: AmountInput },
        { name: 'account', label: t('common.account'), Input: ResultAccountPicker, placeholder: t('common.optional') },
        { name: 'notes', label: t('documents.notes'), isWide: true },
      ],
      send(values) {
        const fields = { ...values, year, account: values.account || null };
        return existing
          ? write('fiscalCorrections.update', { ...fields, id: existing.id })
          : write('fiscalCorrections.create', fields);
      },
    });
  return (
    <InputCard title={t('spt.corrections')} hint={t('spt.correctionsHint')} onAdd={!isReadOnly && (() => edit())}>
      {items.length > 0 && (
        <DataTable
          label={t('spt.corrections')}
          rows={items.map((item) => ({ ...item, name: item.description }))}
          onOpen={isReadOnly ? undefined : edit}
          columns={[
            { header: t('common.code'), cell: ({ code }) => code, width: 90, nowrap: true },
            { header: t('common.description'), cell: ({ description }) => description },
            { header: t('common.amount'), amount: ({ amount }) => String(amount), width: 140 },
            !isReadOnly &&
              menuColumn<Correction & { name: string }>((item) => [
                [t('common.edit'), () => edit(item)],
                [
                  t('common.delete'),
                  () => askToDelete(item.name, () => write('fiscalCorrections.delete', { id: item.id })),
                ],
              ]),
          ]}
        />
      )}
    </InputCard>
  );
}
