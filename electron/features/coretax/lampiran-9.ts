// Lampiran 9: the year's fiscal depreciation and amortisation, asset by asset.
import { assetYears, type AssetYear } from '#features/assets';
import { cellFormats, writeWorkbook } from '#formats/xlsx';
import { writeXml, type XmlElement } from '#formats/xml';
import type { ReadContext } from '#kernel/context';
import { fiscalGroups, isIntangible } from '#shared/assets';
import { monthNumber, yearOf } from '#shared/dates';
import { toShortDecimal } from '#shared/money';
import { keysOf } from '#shared/records';
import { roundToRupiah } from '#shared/rounding';
import { batchOf, type Batch } from './batch.ts';
import { addSheet, asText } from './faktur-files.ts';

/** The misspellings are DJP's. */
const columns = {
  CodeOfAsset: 'text',
  GroupOfAsset: 'text',
  MonthOfAcquisition: 'quantity',
  YearOfAcquisition: 'quantity',
  AcquisitionPrice: 'quantity',
  RemainingValue: 'quantity',
  CommercialMethode: 'text',
  FiscalMethode: 'text',
  FiscalDepretiationThisYear: 'quantity',
  Notes: 'text',
} as const;

type Row = Record<keyof typeof columns, string>;

function toRow({ asset, openingValue, fiscalCharge }: AssetYear): Row {
  return {
    CodeOfAsset: asset.djpCode,
    GroupOfAsset: fiscalGroups[asset.fiscalGroup].djpName,
    MonthOfAcquisition: String(monthNumber(asset.acquiredOn)),
    YearOfAcquisition: String(yearOf(asset.acquiredOn)),
    AcquisitionPrice: toShortDecimal(roundToRupiah(asset.cost)),
    RemainingValue: toShortDecimal(roundToRupiah(openingValue)),
    CommercialMethode: asset.method === 'STRAIGHT_LINE' ? 'GL' : 'SMG',
    FiscalMethode: asset.fiscalMethod === 'STRAIGHT_LINE' ? 'GL' : 'SM',
    FiscalDepretiationThisYear: toShortDecimal(roundToRupiah(fiscalCharge)),
    Notes: asset.name,
  };
}

function listsOf(years: AssetYear[]): [string, Row[]][] {
  return [
    ['Depreciation', years.filter(({ asset }) => !isIntangible(asset)).map(toRow)],
    ['Amortization', years.filter(({ asset }) => isIntangible(asset)).map(toRow)],
  ];
}

function toXml(years: AssetYear[]): string {
  const lists = listsOf(years).map(([name, rows]): XmlElement => [
    `ListOf${name}`,
    rows.length > 0 ? rows.map((row) => [name, Object.entries(row)]) : '',
  ]);
  return writeXml(['DepreciationAmortization', lists], { xsi: 'http://www.w3.org/2001/XMLSchema-instance' });
}

function toWorkbook(years: AssetYear[]): Promise<Uint8Array> {
  return writeWorkbook((workbook) => {
    for (const [name, rows] of listsOf(years)) {
      const sheet = addSheet(
        workbook,
        name,
        Object.values(columns).map((type) => cellFormats[type]),
      );
      sheet.addRow(keysOf(columns)).font = { bold: true };
      for (const row of rows)
        sheet.addRow(keysOf(columns).map((key) => (columns[key] === 'text' ? asText(row[key]) : Number(row[key]))));
      sheet.commit();
    }
  });
}

export function lampiran9Batch({ db }: ReadContext, period: string): Batch {
  const years = assetYears(db, yearOf(period)).toSorted(
    (a, b) => Number(isIntangible(a.asset)) - Number(isIntangible(b.asset)),
  );
  return batchOf(
    years,
    [],
    ({ asset, fiscalCharge }) => ({
      key: asset.uuid,
      label: asset.name,
      record: { entity: 'asset', id: asset.uuid },
      figures: String(fiscalCharge),
    }),
    (chosen, format) => (format === 'xml' ? toXml : toWorkbook)(chosen),
  );
}
