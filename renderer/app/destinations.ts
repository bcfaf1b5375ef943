// What the sidebar and the Ctrl+K list offer.
import {
  IconArmchair,
  IconArrowDownLeft,
  IconArrowsExchange,
  IconArrowUpRight,
  IconBook2,
  IconBooks,
  IconBox,
  IconBuildingBank,
  IconCalculator,
  IconChartBar,
  IconCurrencyDollar,
  IconFileCertificate,
  IconFileImport,
  IconFileInvoice,
  IconFileText,
  IconFlag,
  IconHistory,
  IconHome,
  IconIdBadge2,
  IconListDetails,
  IconListSearch,
  IconListTree,
  IconLock,
  IconMessage,
  IconPaperclip,
  IconReceiptTax,
  IconRepeat,
  IconSettings,
  IconShoppingCart,
  IconTarget,
  IconTemplate,
  IconUsers,
  type Icon,
} from '@tabler/icons-react';
import type { MessageKey } from '../locales/index.ts';
import { documentPaths, paths, paymentPaths } from './navigation.ts';

export interface Destination {
  label: MessageKey;
  path: string;
  icon: Icon;
  /** The addresses that count as this place, where they are more than its own. */
  within?: string[];
  key?: string;
}

export interface Section {
  title?: MessageKey;
  items: Destination[];
  folds?: boolean;
}

export const sections: Section[] = [
  {
    items: [
      { label: 'nav.home', path: paths.home, icon: IconHome },
      { label: 'nav.journal', path: paths.journal(), icon: IconListDetails },
      { label: 'nav.bank', path: paths.bank(), icon: IconBuildingBank },
      {
        label: 'SALES.title',
        path: paths.documents('INVOICE'),
        icon: IconFileInvoice,
        within: [documentPaths.INVOICE, documentPaths.QUOTE, documentPaths.CREDIT_NOTE, paymentPaths.SALES],
      },
      {
        label: 'PURCHASES.title',
        path: paths.documents('BILL'),
        icon: IconShoppingCart,
        within: [documentPaths.BILL, documentPaths.SUPPLIER_CREDIT, paymentPaths.PURCHASES],
      },
      { label: 'nav.items', path: paths.items(), icon: IconBox },
      { label: 'nav.payroll', path: paths.payroll(), icon: IconIdBadge2 },
      { label: 'nav.attachments', path: paths.attachments(), icon: IconPaperclip },
      { label: 'nav.contacts', path: paths.contacts, icon: IconUsers },
      { label: 'nav.reports', path: paths.report('profitAndLoss'), icon: IconChartBar, within: ['/reports'] },
    ],
  },
  {
    title: 'nav.tax',
    items: [
      { label: 'nav.taxMonth', path: paths.taxMonth(), icon: IconReceiptTax },
      { label: 'nav.statements', path: paths.statements, icon: IconFileText },
      { label: 'nav.spt', path: paths.spt, icon: IconFileCertificate },
      { label: 'nav.calculators', path: paths.calculators, icon: IconCalculator },
    ],
  },
  {
    title: 'nav.book',
    folds: true,
    items: [
      { label: 'nav.search', path: paths.search(), icon: IconListSearch },
      { label: 'nav.tasks', path: paths.tasks, icon: IconMessage },
      { label: 'nav.accounts', path: paths.accounts, icon: IconListTree },
      { label: 'nav.assets', path: paths.assets, icon: IconArmchair },
      { label: 'nav.budgets', path: paths.budgets, icon: IconTarget },
      { label: 'nav.templates', path: paths.templates, icon: IconTemplate },
      { label: 'nav.schedules', path: paths.schedules, icon: IconRepeat },
      { label: 'nav.currencies', path: paths.currencies(), icon: IconCurrencyDollar },
      { label: 'nav.openingBalances', path: paths.openingBalances, icon: IconFlag },
      { label: 'nav.imports', path: paths.imports(), icon: IconFileImport },
      { label: 'nav.periods', path: paths.periods, icon: IconLock },
      { label: 'nav.audit', path: paths.audit(), icon: IconHistory },
    ],
  },
  {
    items: [
      { label: 'nav.clients', path: paths.clients, icon: IconBooks },
      { label: 'nav.settings', path: paths.settings(), icon: IconSettings },
    ],
  },
];

export const newRecords: Destination[] = [
  { label: 'record.in', path: paths.record('in'), icon: IconArrowDownLeft, key: 'M' },
  { label: 'record.out', path: paths.record('out'), icon: IconArrowUpRight, key: 'K' },
  { label: 'record.transfer', path: paths.record('transfer'), icon: IconArrowsExchange, key: 'R' },
  { label: 'record.template', path: paths.record('template'), icon: IconTemplate, key: 'T' },
  { label: 'INVOICE.new', path: paths.newDocument('INVOICE'), icon: IconFileInvoice, key: 'F' },
  { label: 'QUOTE.new', path: paths.newDocument('QUOTE'), icon: IconFileText, key: 'P' },
  { label: 'BILL.new', path: paths.newDocument('BILL'), icon: IconShoppingCart, key: 'B' },
  { label: 'record.journal', path: paths.record('journal'), icon: IconBook2, key: 'J' },
];
