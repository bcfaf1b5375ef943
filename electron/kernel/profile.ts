// The business that a book belongs to. Here because every feature, the ledger included, reads it.
import type { Profile } from '#shared/contracts/book';
import type { Day, Period } from '#shared/dates';
import { defined } from '#shared/errors';
import { fiscalYearOf, fiscalYearPeriod } from '#shared/periods';
import { flag, query, type Db } from './db.ts';

function loadProfile(db: Db): Profile {
  const { only: _only, ...row } = defined(db.first(query.selectFrom('profile').selectAll()));
  return {
    ...row,
    pkp: row.pkp === 1n,
    isDemo: row.isDemo === 1n,
    fiscalYearStartMonth: Number(row.fiscalYearStartMonth),
  };
}

export function profileOf(db: Db): Profile {
  return db.remember(loadProfile);
}

export function saveProfile(db: Db, profile: Profile): void {
  const { pkp, isDemo, fiscalYearStartMonth } = profile;
  db.run(
    query.replaceInto('profile').values({
      ...profile,
      only: 1n,
      pkp: flag(pkp),
      isDemo: flag(isDemo),
      fiscalYearStartMonth: BigInt(fiscalYearStartMonth),
    }),
  );
  db.forget(loadProfile);
}

export function fiscalYear(db: Db, year: number): Period {
  return fiscalYearPeriod(year, profileOf(db).fiscalYearStartMonth);
}

export function fiscalYearAt(db: Db, day: Day): Period & { year: number } {
  const year = fiscalYearOf(day, profileOf(db).fiscalYearStartMonth);
  return { year, ...fiscalYear(db, year) };
}
