// Balaka's annual tax exports, in its field names and under today's Lampiran 1 codes.
import { Hono, type Context } from 'hono';
import { z } from 'zod';
import { fiscalGroups } from '#shared/assets';
import { year as yearField } from '#shared/contracts/fields';
import type { Reply } from '#shared/contracts/index';
import { refusal } from '#shared/errors';
import { abs, sen, sumOf, type Sen } from '#shared/money';
import { text } from '#shared/text';
import { download } from '../rest/envelope.ts';
import { wrapped } from './analysis.ts';
import { number, queryOf, requiring, type BalakaEnv } from './dialect.ts';

type Spt = Reply<'spt.annual'>;
type Company = Spt & { grid: NonNullable<Spt['lampiran']['reconciliation']> };

function rowOf(
  { grid }: Company,
  code: string,
  column: 'commercial' | 'positiveCorrection' | 'negativeCorrection' = 'commercial',
): Sen {
  return sen(grid.profitAndLoss.find((row) => row.code === code)?.[column] ?? '0');
}

function taxOf({ induk, lampiran }: Company): Record<string, unknown> {
  return {
    pkp: number(sen(induk.netIncome) - sen(lampiran.losses.used)),
    pkpRounded: number(induk.taxableIncome),
    totalRevenue: number(induk.grossTurnover),
    pphTerutang: number(induk.tax),
    calculationMethod: induk.lines.find(({ field }) => field === 'D.12')?.rule.id,
    kreditPajakPPh23: number(lampiran.credits.total),
    kreditPajakPPh25: number(sen(induk.credits) - sen(lampiran.credits.total)),
    totalKreditPajak: number(induk.credits),
    pph29: number(induk.balance),
  };
}

/** Balaka has no column for final and non-taxable income, so it counts as a negative adjustment. */
function adjustmentsOf({
  lampiran,
}: Company): { description: string; pasal: string | null; category: string; direction: string; signed: Sen }[] {
  const exempt = [...lampiran.finalIncome.items, ...lampiran.nonTaxableIncome.items].map(({ accountName, amount }) => ({
    description: accountName,
    code: null,
    isTemporary: false,
    signed: -sen(amount),
  }));
  const finalTurnover = lampiran.umkm
    ? [{ description: 'Omzet dengan PPh Final', code: null, isTemporary: false, signed: -sen(lampiran.umkm.turnover) }]
    : [];
  return [
    ...lampiran.corrections.map((correction) => ({ ...correction, signed: sen(correction.amount) })),
    ...exempt,
    ...finalTurnover,
  ].map(({ description, code, isTemporary, signed }) => ({
    description,
    pasal: code,
    category: isTemporary ? 'TEMPORARY' : 'PERMANENT',
    direction: signed > 0n ? 'POSITIVE' : 'NEGATIVE',
    signed,
  }));
}

function adjusted(spt: Company, direction: string): { items: object[]; total: object } {
  const chosen = adjustmentsOf(spt).filter((item) => item.direction === direction);
  return {
    items: chosen.map(({ signed, ...item }) => ({ ...item, amount: number(abs(signed)) })),
    total: number(abs(sumOf(chosen, ({ signed }) => signed))),
  };
}

function lampiranI(spt: Company): object {
  const [
    positive,
    negative,
    {
      induk,
      lampiran: { losses },
    },
  ] = [adjusted(spt, 'POSITIVE'), adjusted(spt, 'NEGATIVE'), spt];
  return {
    description: spt.grid.name,
    pendapatanNeto: number(rowOf(spt, '4800')),
    koreksiPositif: positive.items,
    totalKoreksiPositif: positive.total,
    koreksiNegatif: negative.items,
    totalKoreksiNegatif: negative.total,
    penghasilanNetoFiskal: number(induk.netIncome),
    kompensasiKerugian: losses.items.map(({ year, used, lastYear }) => ({
      originYear: year,
      amount: number(used),
      expiryYear: lastYear,
    })),
    totalKompensasi: number(losses.used),
    penghasilanKenaPajak: number(induk.taxableIncome),
  };
}

function positionOf(
  { grid }: Company,
  isAssets: boolean,
): { rows: { code: string; name: string; amount: object }[]; total: object } {
  const rows = grid.balanceSheet.filter(({ code }) => code.startsWith('1') === isAssets);
  return {
    rows: rows
      .filter(({ isTotal, amount }) => !isTotal && sen(amount) !== 0n)
      .map(({ code, name, amount }) => ({ code, name, amount: number(amount) })),
    total: number(rows.at(-1)?.amount ?? '0'),
  };
}

function transkrip(spt: Company): object {
  const [assets, claims] = [positionOf(spt, true), positionOf(spt, false)];
  const fields = ({ rows }: typeof assets): object[] =>
    rows.map(({ code, name, amount }) => ({ field: code, label: name, amount }));
  const tax = sumOf(spt.lampiran.corrections, ({ id, code, amount }) =>
    id === null && code === 'FPO-06' ? sen(amount) : 0n,
  );
  const row = (code: string, plus = 0n): object => number(rowOf(spt, code) + plus);
  return {
    description: spt.grid.name,
    neracaAktiva: fields(assets),
    totalAktiva: assets.total,
    neracaPasiva: fields(claims),
    totalPasiva: claims.total,
    labaRugi: {
      pendapatanUsaha: row('4300', rowOf(spt, '5020')),
      hargaPokokPenjualan: row('5020'),
      labaKotorUsaha: row('4300'),
      bebanUsaha: row('5400', -tax),
      labaUsaha: row('4500', tax),
      pendapatanLainnya: row('4600'),
      bebanLainnya: row('5500'),
      labaBersihSebelumPajak: row('4800', tax),
      bebanPajak: number(tax),
      labaBersih: row('4800'),
    },
  };
}

function assetsOf({ lampiran }: Company): {
  name: string;
  group: string;
  acquiredOn: string;
  method: string;
  years: number;
  amounts: [cost: Sen, charge: Sen, accumulated: Sen, left: Sen];
}[] {
  return lampiran.depreciation.items.map(({ name, group, acquiredOn, fiscalMethod, cost, openingValue, charge }) => {
    const left = sen(openingValue) - sen(charge);
    return {
      name,
      acquiredOn,
      group: fiscalGroups[group].djpName,
      method: fiscalMethod,
      years: fiscalGroups[group].years,
      amounts: [sen(cost), sen(charge), sen(cost) - left, left],
    };
  });
}

function named(names: string[], amounts: Sen[]): object {
  return Object.fromEntries(names.map((name, index) => [name, number(amounts[index] ?? 0n)]));
}

function expensesOf({ grid }: Company, pattern: RegExp): object[] {
  return grid.profitAndLoss
    .filter(({ code, isTotal, commercial }) => !isTotal && pattern.test(code) && sen(commercial) !== 0n)
    .map(({ code, name, commercial }) => ({ code, description: name, amount: number(commercial) }));
}

/** Each with the lampiran that its workbook holds, if it has one. */
const reports: Record<string, [data: (spt: Company) => object, sheets?: string]> = {
  'pph-badan': [taxOf],
  'rekonsiliasi-fiskal': [
    (spt) => {
      const [positive, negative, tax] = [adjusted(spt, 'POSITIVE'), adjusted(spt, 'NEGATIVE'), taxOf(spt)];
      return {
        commercialNetIncome: number(rowOf(spt, '4800')),
        totalPositiveAdjustment: positive.total,
        totalNegativeAdjustment: negative.total,
        netAdjustment: number(sen(spt.induk.netIncome) - rowOf(spt, '4800')),
        adjustments: [...positive.items, ...negative.items],
        pkp: number(spt.induk.netIncome),
        lossCompensation: number(spt.lampiran.losses.used),
        pkpAfterLoss: tax.pkp,
        pphBadan: tax,
      };
    },
    'L1-',
  ],
  'spt-tahunan/l1': [lampiranI, 'L1-'],
  'spt-tahunan/l4': [
    ({ lampiran: { finalIncome } }) => ({
      items: finalIncome.items.map(({ accountName, amount }) => ({
        description: accountName,
        grossAmount: number(amount),
      })),
      totalGross: number(finalIncome.total),
    }),
    'L4',
  ],
  'spt-tahunan/transkrip-8a': [transkrip, 'L1-'],
  'spt-tahunan/l9': [
    (spt) => ({
      items: assetsOf(spt).map(({ name, group, acquiredOn, method, years, amounts }) => ({
        assetName: name,
        fiscalGroup: group,
        acquisitionDate: acquiredOn,
        depreciationMethod: method,
        usefulLifeYears: years,
        ...named(['acquisitionCost', 'depreciationThisYear', 'accumulatedDepreciation', 'bookValue'], amounts),
      })),
      ...named(
        ['totalPurchaseCost', 'totalDepreciationThisYear', 'totalAccumulatedDepreciation', 'totalBookValue'],
        [0, 1, 2, 3].map((index) => sumOf(assetsOf(spt), ({ amounts }) => amounts[index] ?? 0n)),
      ),
    }),
    'L9',
  ],
  'spt-tahunan/lampiran': [
    (spt) => {
      const {
        induk,
        lampiran: { credits, inputs },
      } = spt;
      return {
        taxpayer: { npwp: induk.npwp, name: induk.name },
        transkrip8A: transkrip(spt),
        lampiranI: lampiranI(spt),
        lampiranII: {
          bebanUsaha: expensesOf(spt, /^53/),
          totalBebanUsaha: number(rowOf(spt, '5400')),
          bebanLuarUsaha: expensesOf(spt, /^54/),
          totalBebanLuarUsaha: number(rowOf(spt, '5500')),
        },
        lampiranIII: {
          kreditPPh23: credits.items.map(({ contactName, npwp, slipNumber, date, base, amount }) => ({
            pemotong: contactName,
            npwp,
            bupotNumber: slipNumber,
            date,
            dpp: base && number(base),
            pph23: number(amount),
          })),
          totalKreditPPh23: number(credits.total),
        },
        lampiranV: { description: 'L2', note: inputs.owners.map(({ name }) => name).join(', ') },
        pphBadan: named(
          ['penghasilanKenaPajak', 'pphTerutang', 'kreditPajak', 'pph29KurangBayar'],
          [induk.taxableIncome, induk.tax, induk.credits, induk.balance].map(sen),
        ),
      };
    },
  ],
  'coretax/spt-badan': [
    (spt) => {
      const { induk, lampiran, year, grid } = spt;
      const [{ pkp, pkpRounded, totalRevenue: _revenue, calculationMethod, pph29, ...tax }, assets, claims] = [
        taxOf(spt),
        positionOf(spt, true),
        positionOf(spt, false),
      ];
      const accounts = ({ rows }: typeof assets): object[] =>
        rows.map(({ code, name, amount }) => ({ kodeAkun: code, namaAkun: name, jumlah: amount }));
      return {
        induk: {
          npwp: induk.npwp,
          companyName: induk.name,
          tahunPajak: year,
          peredaranUsaha: number(rowOf(spt, '4300') + rowOf(spt, '5020')),
          ...named(
            [
              'labaKotorUsaha',
              'biayaUsaha',
              'penghasilanNetoUsaha',
              'penghasilanLuarUsaha',
              'biayaLuarUsaha',
              'penghasilanNetoLuarUsaha',
              'penghasilanNetoKomersial',
            ],
            ['4300', '5400', '4500', '4600', '5500', '4700', '4800'].map((code) => rowOf(spt, code)),
          ),
          koreksiFiskalPositif: adjusted(spt, 'POSITIVE').total,
          koreksiFiskalNegatif: adjusted(spt, 'NEGATIVE').total,
          penghasilanNetoFiskal: number(induk.netIncome),
          kompensasiKerugian: number(lampiran.losses.used),
          penghasilanKenaPajak: pkp,
          penghasilanKenaPajakPembulatan: pkpRounded,
          metodePerhitungan: calculationMethod,
          ...tax,
          pph29KurangBayar: pph29,
        },
        l1dLabaRugi: grid.profitAndLoss
          .filter(({ isTotal, commercial }) => !isTotal && sen(commercial) !== 0n)
          .map(({ code, name, commercial }) => ({
            kodeAkun: code,
            namaAkun: name,
            kategori: code.startsWith('4') ? 'PENDAPATAN' : 'BEBAN',
            jumlah: number(commercial),
          })),
        l1dNeraca: {
          aktiva: accounts(assets),
          totalAktiva: assets.total,
          pasiva: accounts(claims),
          totalPasiva: claims.total,
          labaTahunBerjalan: number(rowOf(spt, '4800')),
        },
        l3KreditPajak: lampiran.credits.items.map(({ contactName, npwp, slipNumber, date, base, amount }) => ({
          namaPemotong: contactName,
          npwpPemotong: npwp,
          nomorBuktiPotong: slipNumber,
          tanggal: date,
          jumlahBruto: base && number(base),
          pphDipotong: number(amount),
        })),
        penyusutan: assetsOf(spt).map(({ name, group, acquiredOn, method, years, amounts }) => ({
          namaHarta: name,
          kelompok: group,
          tanggalPerolehan: acquiredOn,
          metodePenyusutan: method,
          masaManfaatTahun: years,
          ...named(['hargaPerolehan', 'penyusutanTahunIni', 'akumulasiPenyusutan', 'nilaiSisaBuku'], amounts),
        })),
        fields: spt.fields,
      };
    },
  ],
};

async function answer(
  context: Context<BalakaEnv>,
  path: string,
  [data, sheets]: (typeof reports)[string],
): Promise<Response> {
  const { call } = context.var;
  const { year, format } = queryOf(context, {
    year: z.coerce.number().pipe(yearField),
    format: z.enum(['json', 'excel']).optional(),
  });
  const spt = await call('spt.annual', { year });
  const grid = spt.lampiran.reconciliation;
  if (spt.form !== 'BADAN' || !grid)
    throw refusal(
      'INVALID_INPUT',
      text(
        'Ini buku orang pribadi. SPT-nya ada di /api/v1.',
        "This is an individual's book. Its return is under /api/v1.",
      ),
    );
  if (format !== 'excel' || !sheets)
    return wrapped(context, path.replace('/', '-'), { year, ...data({ ...spt, grid }) });
  const isOfDjp = sheets === 'L9' && spt.lampiran.depreciation.items.length > 0;
  return download(
    context,
    await (isOfDjp
      ? call('coretax.export', { document: 'l9', period: String(year), format: 'xlsx' })
      : call('spt.export', { year, format: 'xlsx', only: sheets })),
  );
}

export const annualTaxRoutes = new Hono<BalakaEnv>().get(
  '/financial-statements/pdf',
  requiring('reports:read'),
  async (context) =>
    download(
      context,
      await context.var.call('statements.pdf', queryOf(context, { year: z.coerce.number().pipe(yearField) })),
    ),
);

for (const [path, report] of Object.entries(reports))
  annualTaxRoutes.get(`/${path}`, requiring('tax:read'), (context) => answer(context, path, report));
