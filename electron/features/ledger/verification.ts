// Recomputes from the posted lines everything that is derived from them, and compares.
import { Digest } from '#kernel/audit-chain';
import type { ReadContext } from '#kernel/context';
import type { Db, RowId } from '#kernel/db';
import type { ReportFault } from '#kernel/integrity';
import { monthOf } from '#shared/dates';
import { sumOf, toSides, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { layerOf } from './balances.ts';
import { cashFlowsOf } from './cash-flows.ts';
import { accountLabel, chartOf } from './chart.ts';
import { sealOf } from './seal.ts';
import { scanLedger, type StoredEntry } from './stored-entries.ts';

interface Total {
  accountId: RowId;
  period: string;
  layer?: bigint;
  first: Sen;
  second: Sen;
}

/** What the lines add up to, less what is stored. All of it should be zero. */
class Differences {
  readonly #totals = new Map<string, Total>();

  add(total: Total): void {
    const key = `${total.accountId} ${total.period} ${total.layer}`;
    const known = this.#totals.get(key);
    if (!known) {
      this.#totals.set(key, total);
      return;
    }
    known.first += total.first;
    known.second += total.second;
  }

  remainingAfter(db: Db, storedNegated: string): Total[] {
    for (const total of db.prepare<Total>(storedNegated).iterate()) this.add(total);
    return [...this.#totals.values()].filter(({ first, second }) => first !== 0n || second !== 0n);
  }
}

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
  const [balances, cashFlows] = [new Differences(), new Differences()];
  const counts = { entries: 0, lines: 0 };

  await scanLedger(
    db,
    (fraction) => job.step(0.2 + 0.8 * fraction),
    (entry) => {
      counts.entries += 1;
      counts.lines += entry.lines.length;
      seals.add(entry);
      for (const { accountId, layer, amount } of entry.lines) {
        const { debit, credit } = toSides(amount);
        balances.add({ accountId, period: monthOf(entry.date), layer, first: debit, second: credit });
      }
      if (!isWellFormed(entry)) {
        report(
          'entries',
          text(
            `Jurnal ${entry.number} tidak seimbang, atau barisnya diubah.`,
            `Entry ${entry.number} does not balance, or its lines were altered.`,
          ),
        );
        return;
      }
      for (const { accountId, inflow, outflow } of cashFlowsOf(entry, entry.reversesId !== null)) {
        cashFlows.add({ accountId, period: entry.date, first: inflow, second: outflow });
      }
    },
  );
  seals.finish();

  const wrong = [
    ...balances.remainingAfter(
      db,
      'SELECT accountId, month AS period, layer, -debit AS first, -credit AS second FROM monthlyBalances',
    ),
    ...cashFlows.remainingAfter(
      db,
      'SELECT accountId, date AS period, -inflow AS first, -outflow AS second FROM dailyCashFlows',
    ),
  ];
  for (const { accountId, period } of wrong) {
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
