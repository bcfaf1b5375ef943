import type { Grid, GridCell } from '#formats/grid';
import { gridToFile } from '#formats/grid-file';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { ageingColumns, tradeReportColumns, tradeReportTitles } from '#shared/contracts/trade-reports';
import { formatLongDay } from '#shared/dates';
import type { Sen } from '#shared/money';
import { keysOf } from '#shared/records';
import { translator, type Language, type Text } from '#shared/text';
import { ageing } from './ageing.ts';
import { expensesByVendor, salesByCustomer, salesByItem } from './turnover.ts';

type Body = Pick<Grid, 'columns' | 'rows'>;

function body<Key extends string, Item extends Record<Key, Sen>>(
  language: Language,
  figures: Record<Key, Text>,
  { items, totals }: { items: Item[]; totals: Record<Key, Sen> },
  leading: Grid['columns'],
  lead: (item: Item) => GridCell[],
): Body {
  const keys = keysOf(figures);
  return {
    columns: [...leading, ...keys.map((key) => ({ header: figures[key][language], type: 'amount' as const }))],
    rows: [
      ...items.map((item) => ({ cells: [...lead(item), ...keys.map((key) => item[key])] })),
      {
        cells: [...leading.map((_, index) => (index === 0 ? 'Total' : null)), ...keys.map((key) => totals[key])],
        style: 'total',
      },
    ],
  };
}

function bodyOf({ report, language, from, to }: Input<'reports.exportTrade'>, context: ReadContext): Body {
  const say = translator(language);
  const contact = [{ header: say('Kontak', 'Contact'), width: 40 }];
  const name = ({ contactName }: { contactName: string | null }): GridCell[] => [
    contactName ?? say('Tanpa kontak', 'No contact'),
  ];
  if (report === 'salesByCustomer')
    return body(language, tradeReportColumns[report], salesByCustomer({ from, to }, context), contact, name);
  if (report === 'expensesByVendor')
    return body(language, tradeReportColumns[report], expensesByVendor({ from, to }, context), contact, name);
  if (report !== 'salesByItem')
    return body(
      language,
      ageingColumns,
      ageing(report === 'agedPayables' ? 'PURCHASES' : 'SALES', { asOf: to }, context),
      contact,
      name,
    );
  const leading: Grid['columns'] = [
    { header: say('Barang atau jasa', 'Item'), width: 40 },
    { header: say('Kuantitas', 'Quantity'), type: 'quantity', width: 12 },
  ];
  return body(
    language,
    tradeReportColumns[report],
    salesByItem({ from, to }, context),
    leading,
    ({ itemName, quantity }) => [
      itemName ?? say('Baris tanpa barang', 'Lines without an item'),
      quantity === null ? null : Number(quantity),
    ],
  );
}

export function exportTradeReport(input: Input<'reports.exportTrade'>, context: ReadContext): Promise<FileResult> {
  const { report, format, language } = input;
  const [from, to] = [formatLongDay(input.from, language), formatLongDay(input.to, language)];
  return gridToFile(format, language, context.job, {
    business: profileOf(context.db).name,
    title: tradeReportTitles[report][language],
    subtitle: report.startsWith('aged') ? translator(language)(`Per ${to}`, `As at ${to}`) : `${from} – ${to}`,
    ...bodyOf(input, context),
  });
}
