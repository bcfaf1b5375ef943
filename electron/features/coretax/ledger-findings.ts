// Where a month's books hold something that its tax figures do not.
import {
  chartOf,
  countDrafts,
  linesWithoutFacts,
  monthBefore,
  periodPayments,
  taxByMonth,
  taxVoidedLater,
} from '#features/ledger';
import { isPkpIn } from '#features/taxpayer';
import { countUnposted } from '#features/trade';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { accountLabel } from '#shared/chart';
import { monthPeriod, type Month } from '#shared/dates';
import { taxKinds } from '#shared/journal';
import { abs, formatRupiah } from '#shared/money';
import { keysOf } from '#shared/records';
import { collectedTaxes } from '#shared/tax';
import { text } from '#shared/text';
import { findingsOn, type Finding } from './findings.ts';

function accountFindings(db: Db, period: Month): Finding[] {
  return keysOf(collectedTaxes).flatMap((tax) => {
    const { role, kind } = collectedTaxes[tax];
    const paying = new Set(periodPayments(db, tax, role, monthBefore).map(({ entryId }) => entryId));
    const accounts = (tax === 'PPN' ? [role, 'PPN_INPUT' as const] : [role]).flatMap(
      (each) => chartOf(db).holderOf(each) ?? [],
    );
    const strays = accounts.flatMap((account) =>
      linesWithoutFacts(db, account.id, monthPeriod(period)).flatMap(({ entryId, entry, number, amount }) => {
        const [shown, label] = [formatRupiah(abs(amount)), accountLabel(account)];
        return findingsOn(
          { entity: 'entry', id: entry },
          [],
          [
            !paying.has(entryId) &&
              amount !== 0n &&
              text(
                `${number} mengubah ${label} sebesar ${shown}, tetapi tidak terhitung sebagai pajak maupun setoran.`,
                `${number} moves ${label} by ${shown}, but counts as neither a tax nor a payment.`,
              ),
          ],
        );
      }),
    );
    const voided = tax === 'PPN' ? 0n : taxVoidedLater(db, kind, period);
    const [{ id, en }, shown] = [taxKinds[kind], formatRupiah(voided)];
    return [
      ...strays,
      ...findingsOn(
        undefined,
        [],
        [
          voided > 0n &&
            text(
              `${id} sebesar ${shown} dibatalkan pada bulan sesudahnya. Buku besar bulan ini masih memuatnya.`,
              `${en}, ${shown}, was voided in a later month. This month's ledger still holds it.`,
            ),
        ],
      ),
    ];
  });
}

export function ledgerFindings({ db }: ReadContext, period: Month): Finding[] {
  const days = monthPeriod(period);
  const drafts = [
    ['entry', countDrafts(db, days.from, days.to), text('jurnal', 'entries')],
    ['bill', countUnposted(db, 'BILL', days), text('tagihan', 'bills')],
  ] as const;
  return [
    ...accountFindings(db, period),
    ...drafts.flatMap(([entity, count, kind]) =>
      findingsOn(
        { entity, id: '' },
        [],
        [
          count > 0 &&
            text(
              `${count} draf ${kind.id} bulan ini belum terhitung.`,
              `Draft ${kind.en} this month, which are not counted: ${count}.`,
            ),
        ],
      ),
    ),
    ...findingsOn(
      { entity: 'taxpayer', id: '' },
      [],
      [
        !isPkpIn(db, period) &&
          taxByMonth(db, 'PPN_OUTPUT').has(period) &&
          text(
            'Ada PPN Keluaran, padahal usaha ini bukan PKP pada masa itu.',
            'There is output PPN, though this business is no PKP in that month.',
          ),
      ],
    ),
  ];
}
