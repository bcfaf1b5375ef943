// What Coretax has been given already, against what the books hold now.
import type { Db } from '#kernel/db';
import type { CoretaxDocument } from '#shared/tax';
import { text } from '#shared/text';
import type { Batch, Item } from './batch.ts';
import { findingsOn, type Finding } from './findings.ts';

interface Target {
  document: CoretaxDocument;
  period: string;
}

/** An annual slip may have gone with its month or with its year. */
function sentItems(db: Db, { document, period }: Target): (Item & { isOfPeriod: boolean })[] {
  return db
    .prepare<{ items: string; period: string }>(
      "SELECT items, period FROM sentFiles WHERE (period IN (@period, @year) OR period GLOB @period || '-*') AND document = @document AND NOT isWithdrawn",
    )
    .all({ document, period, year: period.slice(0, 4) })
    .flatMap((file) =>
      (JSON.parse(file.items) as Item[]).map((item) => Object.assign(item, { isOfPeriod: file.period === period })),
    );
}

export function unsent(db: Db, target: Target, { items }: Batch): Item[] {
  const sent = new Set(sentItems(db, target).map(({ key }) => key));
  return items.filter(({ key, isNumbered }) => !sent.has(key) && !isNumbered);
}

export function changesSinceSent(db: Db, target: Target, { items }: Batch): Finding[] {
  const now = new Map(items.map((item) => [item.key, item.figures]));
  return sentItems(db, target).flatMap(({ key, label, figures, record, isOfPeriod }) =>
    findingsOn(
      now.has(key) || record?.entity !== 'taxFact' ? record : undefined,
      [],
      [
        now.has(key)
          ? now.get(key) !== figures &&
            text(
              `${label} berubah sejak diekspor. Betulkan juga di Coretax.`,
              `${label} has changed since it was exported. Amend it in Coretax too.`,
            )
          : isOfPeriod &&
            text(
              `${label} sudah diekspor, tetapi kini tidak termasuk lagi. Batalkan juga di Coretax.`,
              `${label} was exported, but no longer belongs. Cancel it in Coretax too.`,
            ),
      ],
    ),
  );
}
