// Recipes for common jobs. Their example inputs run, in order, on the company demo; a test holds them to that.
import type { OperationName, Request } from '#shared/contracts/index';

type Step = { [Name in OperationName]: { operation: Name; purpose: string; input: Request<Name> } }[OperationName];

export interface Workflow {
  name: string;
  description: string;
  /** In an input, `$2.id` stands for the field `id` of the second step's reply. */
  steps: Step[];
}

const NOVEMBER = { from: '2026-11-01', to: '2026-11-30' };
const MONTH = { period: '2026-11' };

export const workflows: Workflow[] = [
  {
    name: 'invoice-to-cash',
    description: 'Bill a new customer and record the payment.',
    steps: [
      {
        operation: 'contacts.create',
        purpose: 'Add the customer. A faktur pajak needs its tax number and address.',
        input: { name: 'Sari Dewi', nik: '9999015204850002', address: 'Jl. Mawar 3, Bandung' },
      },
      {
        operation: 'invoices.create',
        purpose: 'Issue the invoice. PPN follows from the book.',
        input: {
          contact: '$1.id',
          date: '2026-11-20',
          lines: [{ description: 'Kursi', quantity: 2, unitPrice: '600000' }],
          post: true,
        },
      },
      {
        operation: 'invoices.pay',
        purpose: 'Record what was received.',
        input: { id: '$2.id', date: '2026-11-25', amount: '$2.total', account: 'Bank' },
      },
    ],
  },
  {
    name: 'reconciliation',
    description: "Compare a bank account with the bank's statement, and book what is missing.",
    steps: [
      {
        operation: 'reports.generalLedger',
        purpose: 'Match each line with the statement that the user gives you.',
        input: { account: 'Bank', ...NOVEMBER },
      },
      {
        operation: 'money.out',
        purpose: 'Book what only the bank has. Ask about anything unclear.',
        input: {
          date: NOVEMBER.to,
          description: 'Biaya transfer',
          amount: '6500',
          account: 'Bank',
          category: 'Beban Administrasi Bank',
          post: true,
        },
      },
      {
        operation: 'accounts.list',
        purpose: "The balance must now equal the statement's. Report any difference; never plug it.",
        input: { isCash: true, asOf: NOVEMBER.to },
      },
    ],
  },
  {
    name: 'month-end',
    description: 'Review a month and lock it.',
    steps: [
      {
        operation: 'journal.list',
        purpose: 'Have the user decide on each draft.',
        input: { status: 'DRAFT', ...NOVEMBER },
      },
      {
        operation: 'reports.profitAndLoss',
        purpose: 'Look for a regular cost that is missing, such as rent or depreciation.',
        input: { ...NOVEMBER, compare: 'previous-period' },
      },
      { operation: 'periods.lock', purpose: 'Lock the month once the user agrees.', input: { through: NOVEMBER.to } },
    ],
  },
  {
    name: 'tax-filing',
    description: "Get a month's tax files and a year's return. The user files them in Coretax.",
    steps: [
      { operation: 'tax.month', purpose: 'Tell the user what is due, and by when.', input: MONTH },
      {
        operation: 'coretax.preflight',
        purpose: 'Mend each finding that blocks, and pass on the others.',
        input: MONTH,
      },
      { operation: 'tax.pack', purpose: 'Get the files, once the user is ready to upload them.', input: MONTH },
      {
        operation: 'tax.markFiled',
        purpose: 'Record each return once the user has filed it.',
        input: { ...MONTH, obligation: 'UNIFIKASI', filedOn: '2026-12-18' },
      },
      { operation: 'spt.annual', purpose: 'Tell the user of every check that did not pass.', input: { year: 2025 } },
      { operation: 'statements.pdf', purpose: 'Get the statements that go with the return.', input: { year: 2025 } },
    ],
  },
];

export function workflowText({ description, steps }: Workflow): string {
  const lines = steps.map(
    ({ operation, purpose, input }, index) =>
      `${index + 1}. ${operation}: ${purpose} For example ${JSON.stringify(input)}`,
  );
  return [description, ...lines].join('\n');
}
