// Recomputes from the posted lines everything that is derived from them, and compares.
import { Digest } from '#kernel/audit-chain';
import type { ReadContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import type { ReportFault } from '#kernel/integrity';
import { accountLabel } from '#shared/chart';
import { sumOf } from '#shared/money';
import { text } from '#shared/text';
import { layerOf } from './balances.ts';
import { chartOf } from './chart.ts';
import { sealOf } from './seal.ts';
import { scanLedger, type StoredEntry } from './stored-entries.ts';
import { Totals } from './totals.ts';

function isWellFormed({ date, source, lines }: StoredEntry): boolean {
  const inPlace = lines.every(
    (line, index) => line.date === date && line.layer === layerOf(source) && line.position === BigInt(index),
  );
  return inPlace && lines.length >= 2 && sumOf(lines, ({ amount }) => amount) === 0n;
}

/** Compares each run of entries with the hash in the audit event that posted it. */
class SealCheck {
  readonly #unseen: Map<bigint, string>;
  readonly #report: ReportFault;
  #run: { event: bigint; digest: Digest; firstNumber: string } | undefined;

  constructor(db: Db, report: ReportFault) {
    const events = db
      .prepare<{ sequence: bigint; postingsHash: string }>(
        'SELECT sequence, postingsHash FROM auditEvents WHERE postedEntries > 0',
      )
      .all();
    this.#unseen = new Map(events.map(({ sequence, postingsHash }) => [sequence, postingsHash]));
    this.#report = report;
  }

  add(entry: StoredEntry): void {
    if (this.#run?.event !== entry.event) this.#endRun();
    this.#run ??= { event: entry.event, digest: new Digest(), firstNumber: entry.number };
    this.#run.digest.add(sealOf(entry, entry.lines, entry.taxFacts));
  }

  finish(): void {
    this.#endRun();
    for (const event of this.#unseen.keys()) {
      this.#report(
        'entries',
        text(
          `Jurnal yang dibukukan pada jejak audit no. ${event} hilang.`,
          `The entries posted by audit event ${event} are missing.`,
        ),
      );
    }
  }

  #endRun(): void {
    if (!this.#run) return;
    const { event, digest, firstNumber } = this.#run;
    if (this.#unseen.get(event) !== digest.finish()) {
      this.#report(
        'entries',
        text(
          `Jurnal ${firstNumber}, atau yang dibukukan bersamanya, tidak cocok lagi dengan jejak audit no. ${event}.`,
          `Entry ${firstNumber}, or one posted with it, no longer matches audit event ${event}.`,
        ),
      );
    }
    this.#unseen.delete(event);
    this.#run = undefined;
  }
}

export async function checkLedger(
  { db, job }: ReadContext,
  report: ReportFault,
): Promise<{ entries: number; lines: number }> {
  const seals = new SealCheck(db, report);
  const totals = new Totals();
  const counts = { entries: 0, lines: 0 };

  await scanLedger(
    db,
    (fraction) => job.step(0.2 + 0.8 * fraction),
    (entry) => {
      counts.entries += 1;
      counts.lines += entry.lines.length;
      seals.add(entry);
      if (isWellFormed(entry)) totals.add(entry, entry.reversesId !== null);
      else
        report(
          'entries',
          text(
            `Jurnal ${entry.number} tidak seimbang, atau barisnya diubah.`,
            `Entry ${entry.number} does not balance, or its lines were altered.`,
          ),
        );
    },
  );
  seals.finish();

  for (const { accountId, period } of totals.differencesFromStored(db)) {
    const label = accountLabel(chartOf(db).get(accountId));
    report(
      'balances',
      text(
        `Jumlah tersimpan ${label} untuk ${period} berbeda dari baris jurnalnya.`,
        `The stored total of ${label} for ${period} differs from its lines.`,
      ),
    );
  }
  return counts;
}
