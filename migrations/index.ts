// Released migrations are never edited. To change the schema, add one here and update schema.ts.
import type { Migration } from 'kysely/migration';
import { book } from './0001-book.ts';
import { ledger } from './0002-ledger.ts';
import { templates } from './0003-templates.ts';
import { trade } from './0004-trade.ts';
import { access } from './0005-access.ts';
import { templateUses } from './0006-template-uses.ts';
import { webhooks } from './0007-webhooks.ts';
import { purgedEntries } from './0008-purged-entries.ts';
import { currencies } from './0009-currencies.ts';
import { contacts } from './0010-contacts.ts';
import { stock } from './0011-stock.ts';
import { documents } from './0012-documents.ts';
import { schedules } from './0013-schedules.ts';
import { payroll } from './0014-payroll.ts';
import { taxMonth } from './0015-tax-month.ts';
import { assets } from './0016-assets.ts';
import { bank } from './0017-bank.ts';
import { labels } from './0018-labels.ts';
import { indexes } from './0019-indexes.ts';

export type Migrations = Record<string, Migration>;

export const migrations: Migrations = {
  '0001-book': book,
  '0002-ledger': ledger,
  '0003-templates': templates,
  '0004-trade': trade,
  '0005-access': access,
  '0006-template-uses': templateUses,
  '0007-webhooks': webhooks,
  '0008-purged-entries': purgedEntries,
  '0009-currencies': currencies,
  '0010-contacts': contacts,
  '0011-stock': stock,
  '0012-documents': documents,
  '0013-schedules': schedules,
  '0014-payroll': payroll,
  '0015-tax-month': taxMonth,
  '0016-assets': assets,
  '0017-bank': bank,
  '0018-labels': labels,
  '0019-indexes': indexes,
};
