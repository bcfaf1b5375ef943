// The formats in which banks talk to programs: SWIFT MT940, OFX and ISO 20022 CAMT.053.

import { SaxesParser } from 'saxes';
import { monthNumber, yearOf, type Day } from '#shared/dates';
import { defined, NeracaError } from '#shared/errors';
import { abs, MAX_AMOUNT, parseSen, type Sen } from '#shared/money';
import { quote, text } from '#shared/text';
import { readNumber } from '#shared/written-amounts';
import { readDay } from '#shared/written-dates';
import { unreadable } from '../table/sheet.ts';
import { toAccountNumber, toCurrency } from './heading.ts';
import { blankStatement, oneLine, type Statement } from './statement.ts';

function malformed(format: string, written: string, row?: number): NeracaError {
  return unreadable(
    text(`${quote(written)} tidak sesuai format ${format}.`, `${quote(written)} is not valid ${format}.`),
    row,
  );
}

function amountIn({ layout }: Statement, written: string, isOut: boolean, row?: number): Sen {
  const amount = parseSen(readNumber(written.replace(/,(?=\d*$)/, '.'), 'dot') ?? '');
  if (amount === undefined || abs(amount) > MAX_AMOUNT) throw malformed(layout, written, row);
  return isOut ? -amount : amount;
}

function dayIn({ layout }: Statement, written: string, row: number): Day {
  const day = readDay(written, 'day-first');
  if (!day) throw malformed(layout, written, row);
  return day;
}

function setAccount(statement: Statement, written: string): void {
  const number = toAccountNumber(written.replace(/^.*\/|[a-z]/gi, ''));
  if (statement.accountNumber !== null && number !== statement.accountNumber)
    throw unreadable(
      text(
        'Berkas ini memuat lebih dari satu rekening. Unduh satu per satu.',
        'This file holds more than one account. Download them one at a time.',
      ),
    );
  statement.accountNumber = number;
}

function counted(statement: Statement): Statement {
  const data = statement.lines.length + statement.pending.length;
  return {
    ...statement,
    lines: statement.lines.filter(({ amount }) => amount !== 0n),
    counts: { ...statement.counts, total: data, data },
  };
}

/** The entry date has no year, and may lie across New Year from the value date. */
function entryDay(valueDay: Day, monthAndDay: string | undefined): string {
  if (!monthAndDay) return valueDay;
  const gap = monthNumber(valueDay) - Number(monthAndDay.slice(0, 2));
  return `${yearOf(valueDay) + (Math.abs(gap) > 6 ? Math.sign(gap) : 0)}${monthAndDay}`;
}

/** A file may hold one message a day. */
export function readMt940(content: string): Statement {
  const statement = blankStatement('MT940');
  let [row, previous] = [1, ''];
  for (const field of content
    .replace(/\r\n?/g, '\n')
    .replaceAll('{4::', '{4:\n:')
    .split(/\n(?=:\d\d[A-Z]?:)/)) {
    const [, tag = '', value = ''] = /^:(\d\d)[A-Z]?:(.*)$/s.exec(field.replace(/\n-(\}.*|\s*)$/s, '')) ?? [];
    const last = statement.lines.at(-1);
    if (tag === '25') setAccount(statement, value.trim());
    if (tag === '60' || tag === '62') {
      const [, mark, currency = null, figure = value] = /^([CD])\d{6}([A-Z]{3})([\d,.]+)/.exec(value) ?? [];
      const balance = amountIn(statement, figure, mark === 'D', row);
      statement.currency = currency;
      if (tag === '60') statement.openingBalance ??= balance;
      else statement.closingBalance = balance;
      if (tag === '62' && last) last.balance ??= balance;
    }
    if (tag === '61') {
      const [, valueDate = value, entryDate, mark, figure = '', rest = ''] =
        /^(\d{6})(\d{4})?(R?[CD])[A-Z]?([\d,.]+)(?:[A-Z]\w{3})?(.*)$/s.exec(value) ?? [];
      const [references = '', ...details] = rest.split('\n');
      statement.lines.push({
        row,
        date: dayIn(statement, entryDay(dayIn(statement, `20${valueDate}`, row), entryDate), row),
        amount: amountIn(statement, figure, mark === 'D' || mark === 'RC', row),
        description: oneLine(details.join(' ')),
        reference:
          references
            .split('//')
            .find((each) => each.trim() && each.trim() !== 'NONREF')
            ?.trim()
            .slice(0, 100) ?? null,
        counterparty: null,
        balance: null,
      });
    }
    if (tag === '86' && previous === '61' && last) last.description = oneLine(`${value} ${last.description}`);
    [row, previous] = [row + field.split('\n').length, tag];
  }
  return counted(statement);
}

const entities: Partial<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

function ofxValue(block: string, tag: string): string {
  return oneLine(
    (new RegExp(`<${tag}>([^<]*)`, 'i').exec(block)?.[1] ?? '').replace(
      /&(\w+);/g,
      (whole, name: string) => entities[name] ?? whole,
    ),
  );
}

/** Version 1 leaves its tags unclosed, so no XML parser reads it. */
export function readOfx(content: string): Statement {
  const statement = blankStatement('OFX');
  for (const block of content.split(/<(?:BANK|CC)ACCTFROM>/i).slice(1))
    setAccount(statement, ofxValue(block, 'ACCTID'));
  statement.currency = toCurrency(ofxValue(content, 'CURDEF'));
  statement.lines = content
    .split(/<STMTTRN>/i)
    .slice(1)
    .map((rest, index) => {
      const [block = '', row] = [rest.split(/<\/STMTTRN>|<\/BANKTRANLIST>/i)[0], index + 1];
      const [name, memo] = [ofxValue(block, 'NAME'), ofxValue(block, 'MEMO')];
      return {
        row,
        date: dayIn(statement, ofxValue(block, 'DTPOSTED').slice(0, 8), row),
        amount: amountIn(statement, ofxValue(block, 'TRNAMT'), false, row),
        description: memo.includes(name) ? memo : oneLine(`${name} ${memo}`),
        reference:
          (ofxValue(block, 'CHECKNUM') || ofxValue(block, 'REFNUM') || ofxValue(block, 'FITID')).slice(0, 100) || null,
        counterparty: name.slice(0, 100) || null,
        balance: null,
      };
    });
  const balance = ofxValue(content.split(/<LEDGERBAL>/i)[1] ?? '', 'BALAMT');
  return counted({ ...statement, closingBalance: balance ? amountIn(statement, balance, false) : null });
}

type Values = Map<string, string>;

function addCamtEntry(statement: Statement, values: Values): void {
  const find = (pattern: RegExp): string => [...values].find(([path]) => pattern.test(path))?.[1] ?? '';
  const [row, isOut] = [statement.lines.length + statement.pending.length + 1, values.get('CdtDbtInd') === 'DBIT'];
  const counterparty = find(isOut ? /RltdPties\/Cdtr\/(Pty\/)?Nm$/ : /RltdPties\/Dbtr\/(Pty\/)?Nm$/).slice(0, 100);
  const line = {
    row,
    amount: amountIn(statement, values.get('Amt') ?? '', isOut, row),
    description: oneLine([counterparty, find(/Ustrd$/), find(/^AddtlNtryInf$/) || find(/AddtlTxInf$/)].join(' ')),
  };
  if ((find(/^Sts(\/Cd)?$/) || 'BOOK') !== 'BOOK') statement.pending.push(line);
  else
    statement.lines.push({
      ...line,
      date: dayIn(statement, (find(/^BookgDt\//) || find(/^ValDt\//)).slice(0, 10), row),
      reference: (find(/^AcctSvcrRef$/) || find(/^NtryRef$/)).slice(0, 100) || null,
      counterparty: counterparty || null,
      balance: null,
    });
}

function addCamtBalance(statement: Statement, values: Values): void {
  const [kind, balance] = [
    values.get('Tp/CdOrPrtry/Cd'),
    amountIn(statement, values.get('Amt') ?? '', values.get('CdtDbtInd') === 'DBIT'),
  ];
  if (kind === 'OPBD' || kind === 'PRCD') statement.openingBalance ??= balance;
  if (kind === 'CLBD') statement.closingBalance = balance;
}

export function readCamt(content: string): Statement {
  const statement = blankStatement('CAMT.053');
  const readers: Partial<Record<string, (values: Values) => void>> = {
    Ntry: (values) => addCamtEntry(statement, values),
    Bal: (values) => addCamtBalance(statement, values),
    Acct: (values) => setAccount(statement, values.get('Id/IBAN') ?? values.get('Id/Othr/Id') ?? ''),
  };
  // Document, BkToCstmrStmt and Stmt lie above the parts that are read.
  const [parser, path, values, depth] = [new SaxesParser(), [] as string[], new Map() as Values, 4];
  parser.on('opentag', ({ name, attributes }) => {
    if (path.push(name.slice(name.indexOf(':') + 1)) > 50) throw malformed(statement.layout, name);
    if (path.length === depth + 1) statement.currency ??= attributes.Ccy ?? null;
  });
  parser.on('text', (words) => {
    const key = path.slice(depth).join('/');
    if (words.trim()) values.set(key, `${values.get(key) ?? ''} ${words}`.trim());
  });
  parser.on('closetag', () => {
    if (path.length === depth) readers[defined(path.at(-1))]?.(values);
    if (path.length <= depth) values.clear();
    path.pop();
  });
  try {
    parser.write(content).close();
  } catch (error) {
    throw error instanceof NeracaError
      ? error
      : unreadable(text('XML ini rusak atau tidak lengkap.', 'This XML is damaged or incomplete.'), parser.line);
  }
  return counted(statement);
}
