import { sql, type Kysely, type RawBuilder } from 'kysely';
import type { Migration } from 'kysely/migration';

/** A forward-only migration. Plain SQL, because Kysely's builder has no STRICT, WITHOUT ROWID or triggers. */
export function statements(...texts: string[]): Migration {
  return {
    async up(db: Kysely<unknown>): Promise<void> {
      const steps: RawBuilder<unknown>[] = texts.map((text) => sql.raw(text));
      for (const step of steps) await step.execute(db);
    },
  };
}

export function appendOnly(table: string): string[] {
  return ['UPDATE', 'DELETE'].map(
    (event) => `CREATE TRIGGER ${table}Refuse${event} BEFORE ${event} ON ${table}
      BEGIN SELECT RAISE(ABORT, '${table} is append-only'); END`,
  );
}
