import type { ReactNode } from 'react';
import { assetKinds, depreciationMethods, fiscalGroups, type AssetKind } from '#shared/assets';
import type { Reply, Request } from '#shared/contracts/index';
import { addMonths, isDay, monthOf, type Day, type Month } from '#shared/dates';
import { formatRupiah, sen } from '#shared/money';
import { mapValues } from '#shared/records';
import type { Book } from '../../app/queries.ts';
import { say, t } from '../../locales/index.ts';
import { AccountPicker, CashPicker } from '../../ui/AccountPicker.tsx';
import { AmountInput, blankIfZero, DecimalInput } from '../../ui/AmountInput.tsx';
import { ContactPicker } from '../../ui/ContactPicker.tsx';
import { DayInput } from '../../ui/DayInput.tsx';
import { openFields, type Field } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { orUndefined, write } from '../../ui/forms.tsx';
import { MonthInput, monthName } from '../../ui/months.tsx';
import { showDone } from '../../ui/toasts.tsx';
import type { ValueInputProps } from '../../ui/TypedInput.tsx';

export type Asset = Reply<'assets.get'>;
export type Purchase = Reply<'assets.review'>['unregistered'][number];

function AssetAccountPicker(input: ValueInputProps): ReactNode {
  return <AccountPicker only={({ category }) => category === 'FIXED_ASSET'} creates="FIXED_ASSET" {...input} />;
}

function formValues(asset: Partial<Asset>) {
  return {
    name: asset.name ?? '',
    kind: asset.kind ?? ('COMPUTER' as AssetKind),
    code: asset.code ?? '',
    acquiredOn: asset.acquiredOn ?? '',
    cost: asset.cost ?? '',
    account: asset.account ?? '',
    lifeMonths: asset.lifeMonths ? String(asset.lifeMonths) : '',
    residual: blankIfZero(asset.residual ?? ''),
    method: asset.method ?? 'STRAIGHT_LINE',
    fiscalGroup: asset.fiscalGroup ?? ('' as const),
    fiscalMethod: asset.fiscalMethod ?? 'STRAIGHT_LINE',
    djpCode: asset.djpCode ?? '',
    depreciatedThrough: asset.depreciatedThrough ?? '',
    openingDepreciation: blankIfZero(asset.openingDepreciation ?? ''),
    notes: asset.notes ?? '',
    paidFrom: '',
  };
}

type Values = ReturnType<typeof formValues>;

function fieldsFor(values: Values, startDate: Day, mayPay: boolean): (Field<Values> | false)[] {
  const { group, djpCode } = assetKinds[values.kind];
  const isBroughtForward =
    values.depreciatedThrough !== '' || (isDay(values.acquiredOn) && values.acquiredOn < startDate);
  const methods = optionsOf(depreciationMethods);
  const depreciation: (Field<Values> | false)[] = [
    {
      name: 'lifeMonths',
      label: t('assets.lifeMonths'),
      Input: DecimalInput,
      placeholder: group ? String(12 * fiscalGroups[values.fiscalGroup || group].years) : '',
    },
    { name: 'residual', label: t('assets.residual'), Input: AmountInput },
    { name: 'method', label: t('assets.method'), options: methods },
    {
      name: 'fiscalGroup',
      label: t('assets.fiscalGroup'),
      options: [
        {
          value: '',
          label: t('assets.byKind', { group: group && say(fiscalGroups[group].label).replace(/ \(.*/, '') }),
        },
        ...optionsOf(fiscalGroups),
      ],
    },
    { name: 'fiscalMethod', label: t('assets.fiscalMethod'), options: methods },
    { name: 'djpCode', label: t('assets.djpCode'), placeholder: djpCode },
    isBroughtForward && {
      name: 'depreciatedThrough',
      label: t('assets.depreciatedThrough'),
      Input: MonthInput,
      placeholder: monthName(addMonths(monthOf(startDate), -1)),
    },
    isBroughtForward && {
      name: 'openingDepreciation',
      label: t('assets.accumulatedThen'),
      Input: AmountInput,
      placeholder: t('assets.byMethod'),
    },
  ];
  return [
    { name: 'name', label: t('common.name'), span: 2 },
    { name: 'code', label: t('common.code'), placeholder: t('common.optional') },
    { name: 'kind', label: t('documents.kind'), options: optionsOf(assetKinds), isWide: true },
    { name: 'acquiredOn', label: t('assets.acquiredOn'), Input: DayInput },
    { name: 'cost', label: t('assets.cost'), Input: AmountInput },
    { name: 'account', label: t('common.account'), Input: AssetAccountPicker, placeholder: t('assets.usualAccount') },
    mayPay &&
      !isBroughtForward && {
        name: 'paidFrom',
        label: t('assets.paidFrom'),
        Input: CashPicker,
        description: t('assets.paidFromHint'),
        isWide: true,
      },
    ...(group ? depreciation : []),
    { name: 'notes', label: t('documents.notes'), isWide: true },
  ];
}

function toRequest(values: Values): Request<'assets.create'> {
  const {
    name,
    kind,
    code,
    notes,
    method,
    fiscalMethod,
    fiscalGroup,
    lifeMonths,
    residual,
    paidFrom: _paidFrom,
    ...optional
  } = values;
  return {
    ...mapValues(optional, orUndefined),
    name,
    kind,
    code,
    notes,
    method,
    fiscalMethod,
    fiscalGroup: (kind !== 'LAND' && (fiscalGroup || assetKinds[kind].group)) || undefined,
    lifeMonths: lifeMonths ? Number(lifeMonths) : undefined,
    residual: residual || '0',
  };
}

export function addAsset({ startDate, today }: Book, purchase?: Purchase): void {
  openFields({
    title: t('assets.new'),
    intro: purchase && t('assets.fromEntry', purchase),
    size: 720,
    cols: 3,
    initial: formValues(
      purchase
        ? { name: purchase.description, acquiredOn: purchase.date, cost: purchase.amount, account: purchase.account }
        : { acquiredOn: today },
    ),
    fields: (values) => fieldsFor(values, startDate, !purchase),
    send: (values) =>
      write('assets.create', {
        ...toRequest(values),
        entry: purchase?.entry,
        paidFrom: values.acquiredOn < startDate ? undefined : orUndefined(values.paidFrom),
      }),
  });
}

export function editAsset(asset: Asset, { startDate }: Book): void {
  const { id, version, name, kind, fiscalGroup, djpCode } = asset;
  const usual = assetKinds[kind];
  openFields({
    title: name,
    size: 720,
    cols: 3,
    // What only follows the kind is left blank, so that it follows a new kind too.
    initial: formValues({
      ...asset,
      fiscalGroup: fiscalGroup === usual.group ? null : fiscalGroup,
      djpCode: djpCode === usual.djpCode ? '' : djpCode,
    }),
    fields: (values) => fieldsFor(values, startDate, false),
    send: (values) =>
      write('assets.update', {
        ...toRequest(values),
        djpCode: values.djpCode || assetKinds[values.kind].djpCode,
        id,
        version,
      }),
  });
}

export function disposeOf({ id, name }: Asset, { today }: Book, account: string): void {
  openFields({
    title: `${t('assets.dispose')}: ${name}`,
    intro: t('assets.disposeIntro'),
    size: 540,
    initial: { date: today, proceeds: '', buyer: '', account },
    fields: ({ proceeds, buyer }) => [
      { name: 'date', label: t('common.date'), Input: DayInput },
      { name: 'proceeds', label: t('calculators.priceBeforePpn'), Input: AmountInput },
      proceeds !== '' && {
        name: 'buyer',
        label: t('assets.buyer'),
        Input: ContactPicker,
        placeholder: t('common.optional'),
      },
      proceeds !== '' && buyer === '' && { name: 'account', label: t('assets.paidInto'), Input: CashPicker },
    ],
    send: ({ date, proceeds, buyer, account: into }) =>
      write('assets.dispose', {
        id,
        date,
        ...(proceeds && { proceeds, ...(buyer ? { buyer } : { account: orUndefined(into) }) }),
      }),
  });
}

export function postDepreciation(through: Month): void {
  openFields({
    title: t('assets.depreciate'),
    intro: t('assets.depreciateIntro'),
    submitLabel: t('journal.post'),
    initial: { through },
    fields: () => [{ name: 'through', label: t('assets.throughMonth'), Input: MonthInput }],
    async send(values) {
      const { items, total } = await write('assets.depreciate', values);
      showDone(
        t(items.length > 0 ? 'assets.depreciated' : 'assets.nothingToPost', {
          count: items.length,
          amount: formatRupiah(sen(total)),
        }),
      );
    },
  });
}

export function undoDepreciation(from: Month): void {
  openFields({
    title: t('assets.undoDepreciation'),
    intro: t('assets.undoDepreciationIntro'),
    submitLabel: t('assets.undoDepreciation'),
    isDangerous: true,
    initial: { from, reason: '' },
    fields: () => [
      { name: 'from', label: t('assets.fromMonth'), Input: MonthInput },
      { name: 'reason', label: t('common.reason') },
    ],
    send: (values) => write('assets.undoDepreciation', values),
  });
}
