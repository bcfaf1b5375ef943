// What was filled in when an entry was made from a template, so that a draft can be computed again.
import { z } from 'zod';
import type { ReadContext } from '#kernel/context';
import { query, type Db } from '#kernel/db';
import type { Input, Output } from '#shared/contracts/index';
import { templateUse } from '#shared/contracts/templates';

export type TemplateUse = z.output<typeof templateUse>;

export function saveUse(db: Db, entryUuid: string, use: TemplateUse): void {
  db.run(query.replaceInto('templateUses').values({ entryUuid, filling: JSON.stringify(z.encode(templateUse, use)) }));
}

export function findUse(db: Db, entryUuid: string): TemplateUse | null {
  const row = db.first(query.selectFrom('templateUses').select('filling').where('entryUuid', '=', entryUuid));
  return row ? templateUse.parse(JSON.parse(row.filling)) : null;
}

export function getUse({ id }: Input<'templates.getUse'>, { db }: ReadContext): Output<'templates.getUse'> {
  return { use: findUse(db, id) };
}
