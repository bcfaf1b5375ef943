// Payslips and annual slips on paper, a page to a person.
import { Letter, MUTED, type Heading, type LetterRow } from '#features/stationery';
import { fileResult } from '#formats/file-result';
import { ink, type Box } from '#formats/pdf/paper';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import { amountInWords } from '#shared/amount-words';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { RUPIAH } from '#shared/currency';
import { formatLongDay, formatMonth, monthNames } from '#shared/dates';
import { defined, refusal } from '#shared/errors';
import { formatAccounting, formatRupiah } from '#shared/money';
import { runTitle } from '#shared/payroll';
import { annualSlipRows, benefitRows, payRows, taxRows, type SlipLine } from '#shared/payslip-rows';
import { formatTaxId } from '#shared/tax-identity';
import { text, translator, type Language } from '#shared/text';
import { annualSlip, annualSlips } from './annual.ts';
import { findEmployee } from './employee-store.ts';
import { storedPayslips } from './run-list.ts';
import { runIn, WITH_PAYSLIPS } from './run-store.ts';

const GAP = 28;

/** Starts at the paper's position, and goes on to a new page if it must. */
function printLines({ paper }: Letter, box: Box, lines: SlipLine[], language: Language): void {
  for (const { label, amount, isTotal } of lines) {
    const style = amount === undefined ? { size: 9, bold: true, color: ink.accent } : { size: 9, bold: isTotal };
    const figure = amount === undefined ? '' : formatAccounting(amount);
    const labelBox = { x: box.x, width: box.width - paper.figureWidth(figure, style) - 10 };
    const height = paper.heightOf(label[language], labelBox.width, style);
    paper.keepTogether(height + 12);
    if (isTotal) paper.rule(box, paper.y);
    paper.y += amount === undefined ? 9 : isTotal ? 3 : 0;
    paper.textAt(label[language], labelBox, paper.y, style);
    paper.figureAt(figure, box.x + box.width, paper.y, style);
    paper.y += height + 3;
  }
}

function facts(...rows: [string, string | null][]): LetterRow[] {
  return rows.filter((row): row is LetterRow => Boolean(row[1]));
}

async function eachOnAPage<Item>(
  context: ReadContext,
  heading: Heading,
  items: Item[],
  print: (letter: Letter, item: Item) => void,
): Promise<Uint8Array> {
  const letter = await Letter.open(context.db, heading);
  for (const [index, item] of items.entries()) {
    if (index > 0) letter.nextSheet();
    print(letter, item);
    await context.job.step(index / items.length);
  }
  return letter.paper.finish();
}

export async function payslipPdf(
  { id, employee, language }: Input<'payroll.payslipPdf'>,
  context: ReadContext,
): Promise<FileResult> {
  const { db } = context;
  const say = translator(language);
  const [run, only] = [runIn(db, { id }, WITH_PAYSLIPS), employee ? findEmployee(db, employee) : undefined];
  const payslips = storedPayslips(db, run).filter(({ employeeId }) => (only?.id ?? employeeId) === employeeId);
  if (only && payslips.length === 0)
    throw refusal(
      'NOT_FOUND',
      text(`${only.name} tidak ada dalam penggajian ini.`, `${only.name} is not in this run.`),
    );
  const marks = {
    DRAFT: undefined,
    CALCULATED: say('Draf', 'Draft'),
    APPROVED: say('Belum dibukukan', 'Not yet posted'),
    POSTED: undefined,
    VOID: say('Batal', 'Void'),
  };
  const heading = {
    title: say('Slip gaji', 'Payslip'),
    number: run.kind === 'REGULAR' ? formatMonth(run.period, language) : runTitle(run)[language],
    mark: marks[run.status],
    language,
    isUnnumbered: true,
  };
  const content = await eachOnAPage(context, heading, payslips, (letter, payslip) => {
    const { paper } = letter;
    const { name, position, nik, code, bankName, bankAccount, netPay } = payslip;
    letter.address(
      say('Untuk', 'For'),
      { name, npwp: null, address: [position, code].filter(Boolean).join(' · ') },
      facts(
        [say('Tanggal', 'Date'), formatLongDay(run.date, language)],
        ['NIK', nik && formatTaxId(nik)],
        [say('Rekening', 'Account'), bankAccount && [bankName, bankAccount].filter(Boolean).join(' ')],
      ),
    );
    const { x, width } = paper.body;
    const [left, right] = [x, x + (width + GAP) / 2].map((start) => ({ x: start, width: (width - GAP) / 2 })) as [
      Box,
      Box,
    ];
    const top = paper.y - 9;
    const [pay, tax] = [payRows(payslip).slice(0, -1), [...benefitRows(payslip), ...taxRows(payslip)]];
    // Side by side only where both are sure to end on this page.
    const isSideBySide = Math.max(pay.length, tax.length) <= 30;
    paper.y = top;
    if (isSideBySide) printLines(letter, right, tax, language);
    paper.y = top;
    printLines(letter, left, pay, language);
    paper.keepTogether(80);
    paper.y = letter.highlight(left, paper.y + 8, [say('Gaji bersih', 'Net pay'), formatRupiah(netPay)]);
    paper.y = letter.write(left, paper.y, [[netPay > 0n ? amountInWords(netPay, RUPIAH, language) : null, MUTED]]);
    if (!isSideBySide) printLines(letter, left, tax, language);
  });
  return fileResult(`${heading.title} ${run.period} ${only?.name ?? ''}`, 'pdf', content);
}

export async function annualSlipPdf(
  { year, employee, language }: Input<'payroll.annualSlipPdf'>,
  context: ReadContext,
): Promise<FileResult> {
  const say = translator(language);
  const slips = employee
    ? [annualSlip({ year, employee }, context)]
    : annualSlips(context, year).map(({ slip }) => slip);
  if (slips.length === 0)
    throw refusal(
      'NOTHING_TO_EXPORT',
      text(
        `Tidak ada gaji pegawai tetap yang dibukukan pada ${year}.`,
        `No permanent employee has posted pay in ${year}.`,
      ),
    );
  const heading = {
    title: '1721-A1',
    number: say(`Tahun pajak ${year}`, `Tax year ${year}`),
    language,
    isUnnumbered: true,
  };
  const content = await eachOnAPage(context, heading, slips, (letter, slip) => {
    const { name, nik, npwp, position } = slip.employee;
    const months = [slip.firstMonth, slip.lastMonth].map((month) => monthNames[language][month - 1]).join('–');
    letter.address(
      say('Penerima penghasilan', 'Recipient'),
      { name, npwp, address: position },
      facts(
        ['NIK', nik && formatTaxId(nik)],
        [say('Masa', 'Months'), months],
        ['Status', slip.isFinal ? null : say('Sementara', 'Provisional')],
      ),
    );
    printLines(letter, letter.paper.body, annualSlipRows(slip), language);
    letter.paper.y += 18;
    const remark = say(
      'Bukti potong yang sah (BPA1) diterbitkan di Coretax. Lembar ini memuat perhitungannya.',
      'The official slip (BPA1) is issued in Coretax. This sheet shows its calculation.',
    );
    letter.sign(profileOf(context.db).city ?? ' ', [[remark, MUTED]]);
  });
  return fileResult(`1721-A1 ${year} ${employee ? defined(slips[0]).employee.name : ''}`, 'pdf', content);
}
