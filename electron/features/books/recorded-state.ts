// The chain guards what was recorded. These checks hold today's records against their last recorded state.
import { chartOf, locksOf } from '#features/ledger';
import { payslipsHash } from '#features/payroll';
import type { ReadContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import type { ReportFault } from '#kernel/integrity';
import { profileOf } from '#kernel/profile';
import { shelvedId } from '#kernel/shelf';
import { accountLabel } from '#shared/chart';
import { toDecimal } from '#shared/money';
import { isOpenRun, runTitle } from '#shared/payroll';
import { text, type Text } from '#shared/text';

interface Current {
  id: string;
  label: Text;
  fields: Record<string, unknown>;
}

function named(name: string): Text {
  return text(name, name);
}

/** Only fields that feed a figure or a tax file, and that no change to another record can alter. */
function* currentRecords(db: Db): Generator<Current> {
  const profile = profileOf(db);
  yield { id: profile.id, label: text('Profil usaha', 'The business profile'), fields: { ...profile } };
  yield {
    id: 'lock',
    label: text('Kunci periode', 'The period lock'),
    fields: { lockedThrough: locksOf(db).lockedThrough },
  };

  const years = db.prepare<{ id: string; isClosed: bigint }>(
    `SELECT id, id IN (SELECT CAST(year AS TEXT) FROM closedYears) AS isClosed
     FROM (SELECT recordId AS id FROM auditChanges WHERE entity = 'period' AND recordId GLOB '[0-9]*' UNION SELECT CAST(year AS TEXT) FROM closedYears)`,
  );
  for (const { id, isClosed } of years.all())
    yield { id, label: text(`Penutupan tahun ${id}`, `The closing of ${id}`), fields: { isClosed: isClosed === 1n } };

  for (const account of chartOf(db).accounts) {
    const { uuid, code, name, type, category, role, cashFlow, sptCode, taxTreatment } = account;
    yield {
      id: uuid,
      label: named(accountLabel(account)),
      fields: { code, name, type, category, role, cashFlow, sptCode, taxTreatment },
    };
  }
  for (const { uuid, ...fields } of db.all(
    query.selectFrom('contacts').select(['uuid', 'name', 'npwp', 'nik', 'nitku', 'address']),
  ))
    yield { id: uuid, label: named(fields.name), fields };
  for (const { uuid, ...fields } of db.all(query.selectFrom('documents').select(['uuid', 'number', 'date', 'status'])))
    yield { id: uuid, label: named(fields.number ?? uuid), fields };
  for (const { uuid, ...fields } of db.all(
    query.selectFrom('employees').select(['uuid', 'name', 'nik', 'hireDate', 'leaveDate']),
  ))
    yield { id: uuid, label: text('Seorang karyawan', 'An employee'), fields };
  for (const run of db.all(query.selectFrom('payrollRuns').selectAll())) {
    const { id, uuid, period, status, netPay, pph21 } = run;
    const sha256 = isOpenRun(run) ? null : payslipsHash(db, id);
    yield {
      id: uuid,
      label: runTitle(run),
      fields: { period, status, netPay: toDecimal(netPay), pph21: toDecimal(pph21), sha256 },
    };
  }
}

export async function checkRecordedState({ db, job }: ReadContext, report: ReportFault): Promise<void> {
  const alteredOutside = ({ id, en }: Text): void =>
    report('chain', text(`${id} diubah di luar Neraca.`, `${en} was changed outside Neraca.`));
  const latest = db.prepare<{ after: string | null }>(
    'SELECT after FROM auditChanges WHERE recordId = ? ORDER BY event DESC, id DESC LIMIT 1',
  );
  for (const { id, label, fields } of currentRecords(db)) {
    const recorded = JSON.parse(latest.get(id)?.after ?? '{}') as Record<string, unknown>;
    if (Object.entries(fields).some(([key, value]) => value !== (recorded[key] ?? null))) {
      alteredOutside(label);
    }
    await job.step(1);
  }
  for (const row of db.all(query.selectFrom('storedValues').selectAll()))
    if (latest.get(shelvedId(row))?.after !== row.value) alteredOutside(named(shelvedId(row)));
}
