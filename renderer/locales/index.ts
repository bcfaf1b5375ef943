// Each message holds its Indonesian and its English side by side, so neither can be missing.
import { createInstance } from 'i18next';
import { mapValues } from '#shared/records';
import { fromNotice, type Language, type Notice, type Text } from '#shared/text';
import { access } from './access.ts';
import { assets } from './assets.ts';
import { bank } from './bank.ts';
import { book } from './book.ts';
import { common } from './common.ts';
import { contacts } from './contacts.ts';
import { currencies } from './currencies.ts';
import { files } from './files.ts';
import { ledger } from './ledger.ts';
import { manyBooks } from './many-books.ts';
import { payroll } from './payroll.ts';
import { reports } from './reports.ts';
import { schedules } from './schedules.ts';
import { spt } from './spt.ts';
import { stock } from './stock.ts';
import { tax } from './tax.ts';
import { taxMonth } from './tax-month.ts';
import { trade } from './trade.ts';
import { upkeep } from './upkeep.ts';

const messages = {
  ...common,
  ...access,
  ...book,
  ...ledger,
  ...contacts,
  ...trade,
  ...stock,
  ...currencies,
  ...schedules,
  ...payroll,
  ...assets,
  ...spt,
  ...reports,
  ...tax,
  ...taxMonth,
  ...upkeep,
  ...manyBooks,
  ...files,
  ...bank,
};

export type MessageKey = keyof typeof messages;

const i18next = createInstance();
void i18next.init({
  lng: 'id',
  initAsync: false,
  keySeparator: false,
  // React escapes what it draws.
  interpolation: { escapeValue: false },
  resources: {
    id: { translation: mapValues(messages, ([id]) => id) },
    en: { translation: mapValues(messages, ([, en]) => en) },
  },
});

let language: Language = 'id';

export function currentLanguage(): Language {
  return language;
}

export function setLanguage(next: Language): void {
  language = next;
  document.documentElement.lang = next;
}

export function t(key: MessageKey, values?: object): string {
  // Most messages have no blank to fill, and a page asks for hundreds.
  return values ? i18next.t(key, { lng: language, replace: values }) : messages[key][language === 'id' ? 0 : 1];
}

/** For words that come from the core. */
export function say(words: Text): string {
  return words[language];
}

export function sayNotice(notice: Notice): string {
  return say(fromNotice(notice));
}
