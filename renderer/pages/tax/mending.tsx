// The dialogs that put right what a finding names.
import { useState, type ReactNode } from 'react';
import type { RecordLink } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { taxKinds } from '#shared/journal';
import { formatDecimal, formatRupiah, sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { call } from '../../app/client.ts';
import { go } from '../../app/navigation.ts';
import { useOperation } from '../../app/queries.ts';
import { pathOfRecord } from '../../app/records.ts';
import { say, t } from '../../locales/index.ts';
import { AmountInput, DecimalInput } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openFields } from '../../ui/field-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { MonthInput } from '../../ui/months.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { attempt } from '../../ui/toasts.tsx';
import type { ValueInputProps } from '../../ui/TypedInput.tsx';
import { editContact } from '../contacts/ContactForm.tsx';

const LONGEST_NAME = 110;

export function ObjectCodePicker(input: ValueInputProps): ReactNode {
  const [search, setSearch] = useState<string>();
  const { data, isPlaceholderData } = useOperation('slips.objectCodes', { search: search?.slice(0, 200) });
  const [chosen] = useOperation('slips.objectCodes', input.value ? { search: input.value } : null).data?.items ?? [];
  const options = (isPlaceholderData ? [] : (data?.items ?? [])).slice(0, 40).map(({ code, name, rate }) => ({
    value: code,
    label: name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME)}…` : name,
    aside: `${code} · ${formatDecimal(rate)}%`,
  }));
  return (
    <Picker
      placeholder={t('slips.codeHint')}
      {...input}
      chosenLabel={[input.value, input.value && chosen?.name].filter(Boolean).join(' ')}
      options={options}
      search={search}
      onSearch={setSearch}
    />
  );
}

export function editFact(fact: Reply<'taxFacts.get'>): void {
  const { id, kind, amount, number, period } = fact;
  const isIssued = kind.startsWith('PPH') && kind.endsWith('_WITHHELD');
  const initial = {
    period,
    objectCode: fact.objectCode ?? '',
    contact: fact.contact ?? '',
    base: fact.base?.replace('-', '') ?? '',
    rate: fact.rate ?? '',
    slipNumber: fact.slipNumber ?? '',
    slipDate: fact.slipDate ?? '',
  };
  openFields({
    title: `${say(taxKinds[kind])}, ${formatRupiah(sen(amount))}`,
    intro: t('slips.editIntro', { number }),
    size: 560,
    initial,
    fields: () => [
      isIssued && { name: 'objectCode', label: t('documents.objectCode'), Input: ObjectCodePicker, isWide: true },
      { name: 'slipNumber', label: t('payments.slipNumber'), placeholder: t('common.optional') },
      { name: 'slipDate', label: t('slips.date'), Input: DayInput },
      { name: 'contact', label: t('common.contact'), Input: ContactPicker },
      { name: 'period', label: t('journal.taxPeriod'), Input: MonthInput },
      { name: 'base', label: 'DPP', Input: AmountInput },
      { name: 'rate', label: t('documents.withholdingRate'), Input: DecimalInput },
    ],
    send: (values) =>
      write('taxFacts.update', {
        id,
        ...Object.fromEntries(
          keysOf(values).flatMap((key) => (values[key] === initial[key] ? [] : [[key, values[key] || null]])),
        ),
      }),
  });
}

export function editFaktur({
  id,
  kind,
  number,
  fakturNumber,
  isRetail,
  facility,
  customsDocument,
  customsMonth,
}: Reply<'invoices.get'>): void {
  const isSale = kind === 'INVOICE';
  openFields({
    title: `${t('tax.fakturDetails')}, ${number}`,
    initial: {
      fakturNumber: fakturNumber ?? '',
      isRetail,
      customsDocument: customsDocument ?? '',
      customsMonth: customsMonth ?? '',
    },
    fields: () => [
      {
        name: 'fakturNumber',
        label: t('documents.fakturNumber'),
        isWide: true,
        description: isSale ? t('tax.fakturNumberHint') : undefined,
      },
      isSale && facility !== null && { name: 'customsDocument', label: t('tax.customsDocument') },
      isSale && facility !== null && { name: 'customsMonth', label: t('tax.customsMonth'), Input: MonthInput },
      isSale && { name: 'isRetail', label: t('tax.isRetail') },
    ],
    send: (values) =>
      isSale
        ? write('invoices.setFaktur', { id, ...values, customsMonth: values.customsMonth || null })
        : write('bills.setFaktur', { id, fakturNumber: values.fakturNumber }),
  });
}

export function mend(record: RecordLink): void {
  const { entity, id } = record;
  attempt(async () => {
    if (entity === 'contact') editContact(await call('contacts.get', { id }));
    else if (entity === 'taxFact') editFact(await call('taxFacts.get', { id }));
    else if (entity === 'faktur') editFaktur(await call('bills.get', { id }));
    else go(pathOfRecord(record));
  });
}
