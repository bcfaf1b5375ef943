import { assertHolds } from '#kernel/authorisation';
import type { ReadContext } from '#kernel/context';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Input } from '#shared/contracts/index';
import { Problems, refusal } from '#shared/errors';
import { headOfficeNitku } from '#shared/tax-identity';
import { text } from '#shared/text';
import { bupotFile, type BupotLayout } from './bupot-files.ts';
import { exportFaktur } from './faktur-export.ts';
import { reportFindings, sellerFindings } from './findings.ts';
import { bp21, bpa1, bpmp } from './pph21-layouts.ts';
import { bp21Slips, bpa1Slips, bpmpSlips, type Slips } from './pph21-slips.ts';

type Request = Input<'coretax.export'>;

async function exportSlips<Element extends string>(
  { document, period, format }: Request,
  context: ReadContext,
  layout: BupotLayout<Element>,
  gather: (
    context: ReadContext,
    period: string,
    nitku: string,
  ) => Slips<Record<Element, string | null>> | Promise<Slips<Record<Element, string | null>>>,
): Promise<FileResult> {
  assertHolds(context.caller, 'payroll:read');
  const profile = profileOf(context.db);
  const [npwp, name] = [profile.npwp ?? '', `${document.toUpperCase()} ${period}`];
  const { rows, findings } = await gather(context, period, profile.nitku ?? headOfficeNitku(npwp));
  if (rows.length === 0) {
    const hint =
      document === 'bpmp'
        ? text(
            ' Pada Desember dan bulan berhenti, pegawai mendapat BPA1.',
            ' In December and on leaving, employees get a BPA1.',
          )
        : findings[0]?.text;
    throw refusal(
      'NOTHING_TO_EXPORT',
      text(
        `Tidak ada gaji yang dibukukan untuk ${name}. ${hint?.id.trim() ?? ''}`.trim(),
        `No posted pay belongs in ${name}. ${hint?.en.trim() ?? ''}`.trim(),
      ),
    );
  }
  reportFindings([...sellerFindings(context.db), ...findings], new Problems(), context).throwIfAny();
  return bupotFile(layout, { name, format, npwp }, rows);
}

export function exportToCoretax(request: Request, context: ReadContext): Promise<FileResult> {
  const { document, period } = request;
  if (document !== 'bpa1' && period.length === 4)
    throw refusal('INVALID_INPUT', text('Tulis bulan sebagai YYYY-MM.', 'Write a month as YYYY-MM.'), {
      field: 'period',
    });
  const exporters: Record<Request['document'], () => Promise<FileResult>> = {
    'faktur-keluaran': () => exportFaktur(request, context),
    bpmp: () => exportSlips(request, context, bpmp, bpmpSlips),
    bp21: () => exportSlips(request, context, bp21, bp21Slips),
    bpa1: () => exportSlips(request, context, bpa1, bpa1Slips),
  };
  return exporters[document]();
}
