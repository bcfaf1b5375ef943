import { auditedEntities } from '#shared/contracts/audit';
import type { RecordLink } from '#shared/contracts/fields';
import { keysOf } from '#shared/records';
import { documentFamilies, documentKinds } from '#shared/trade';
import { say } from '../locales/index.ts';
import { keyIn, paths, withQuery } from './navigation.ts';

/** A record with no name of its own is stored under that of its kind, in Indonesian. */
export function labelOfRecord({ entity, label }: { entity: string; label: string }): string {
  const kind = keyIn(auditedEntities, entity);
  return kind && label === auditedEntities[kind].id ? say(auditedEntities[kind]) : label;
}

/** Where a record is shown. One without an id stands for the drafts of its kind. */
export function pathOfRecord({
  entity,
  id,
  name,
  label = name,
}: RecordLink & { label?: string; name?: string }): string {
  const kind = keysOf(documentFamilies).find((each) => documentKinds[each].entity === entity);
  if (kind) return id ? paths.document(kind, id) : paths.documents(kind, { status: 'UNPOSTED' });
  const places: Partial<Record<string, string>> = {
    entry: id ? paths.entry(id) : paths.journal({ status: 'DRAFT' }),
    employee: paths.employee(id),
    payroll: paths.run(id),
    asset: paths.asset(id),
    contact: withQuery(paths.contacts, { search: label }),
    item: paths.items({ search: label }),
    task: paths.tasks,
    payment: paths.payment('SALES', id),
    stock: paths.adjustment(id),
    schedule: paths.schedule(id),
    template: paths.template(id),
    attachment: paths.attachment(id),
    bankLine: paths.bank({ tab: 'lines' }),
    account: paths.report('generalLedger', { account: id }),
    taxpayer: paths.settings('tax'),
  };
  return places[entity] ?? paths.settings();
}
