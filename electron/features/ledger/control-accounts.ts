// Receivables and payables are kept by contact, so a line on them must say whose it is.
import type { WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import { accountLabel } from '#shared/chart';
import type { Problems } from '#shared/errors';
import { text } from '#shared/text';
import type { Account } from './chart.ts';
import type { Entry, Line } from './entry.ts';

/** In a chart of one's own the role may be only a guess from the name, so there the rule starts with the first document. */
function keepsSubledgers(db: Db): boolean {
  return (
    profileOf(db).industry !== 'empty' ||
    db.prepare("SELECT 1 FROM entries WHERE source IN ('invoice', 'bill')").get() !== undefined
  );
}

export function isKeptByContact({ role }: Account): boolean {
  return role === 'RECEIVABLE' || role === 'PAYABLE';
}

function lacksContact({ account, contactId }: Line): boolean {
  return isKeptByContact(account) && !contactId;
}

/** A template only warns, since the programs that use them through Balaka's API cannot name a contact. */
export function checkControlLines({ db, warn }: WriteContext, { source, lines }: Entry, problems: Problems): void {
  if (!lines.some(lacksContact) || !keepsSubledgers(db)) return;
  for (const [index, line] of lines.entries()) {
    if (!lacksContact(line)) continue;
    const label = accountLabel(line.account);
    const message = text(
      `${label} dirinci per kontak. Sebutkan kontaknya.`,
      `${label} is kept by contact. Name the contact.`,
    );
    if (source === 'template' || source === 'import') warn(message);
    else
      problems.add('CONTACT_REQUIRED', message, { field: source === 'manual' ? `lines.${index}.contact` : 'contact' });
  }
}
