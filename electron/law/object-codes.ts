// The object codes of a BPPU, from DJP's template v3. Which article a code belongs to is our reading.
import type { TaxKind } from '#shared/journal';
import { hasWords } from '#shared/text';
import table from './tables/object-codes.json' with { type: 'json' };

export interface ObjectCode {
  code: string;
  name: string;
  rate: string;
  kind: TaxKind;
}

/** What people call the usual objects. These are offered first. */
const everydayWords: Partial<Record<string, string>> = {
  '24-104-03': 'konsultasi konsultan pajak consulting consultant advisory',
  '24-104-02': 'management',
  '24-104-01': 'technical engineering teknisi',
  '28-403-02': 'sewa gedung kantor ruko kios gudang toko rent office building shop land warehouse',
  '24-100-02': 'sewa rental mobil alat mesin kendaraan rent equipment vehicle car',
  '24-104-29': 'servis service reparasi ac listrik repair maintenance machine',
  '24-104-30': 'servis service bengkel mobil motor repair maintenance vehicle car',
  '24-104-06': 'akuntan audit accounting bookkeeping',
  '24-104-07': 'pengacara advokat legal lawyer',
  '24-104-10': 'desain desainer logo design',
  '24-104-17': 'outsourcing alih daya manpower',
  '24-104-18': 'komisi makelar agen commission broker agent',
  '24-104-24': 'aplikasi program it computer',
  '24-104-25': 'situs web',
  '24-104-26': 'wifi',
  '24-104-28': 'pasang installation',
  '24-104-32': 'satpam security',
  '24-104-33': 'acara eo',
  '24-104-34': 'iklan reklame advertising ads',
  '24-104-36': 'bersih',
  '24-104-39': 'makanan konsumsi catering',
  '24-104-40': 'forwarder',
  '24-104-54': 'cetak percetakan sablon printing',
  '24-104-56': 'ongkir ongkos kirim angkut truk kurir delivery transport haulage courier',
  '24-104-60': 'training seminar course',
  '24-103-01': 'lisensi royalty licence',
  '24-102-01': 'pinjaman interest loan',
  '24-101-01': 'dividend',
  '28-423-01': 'umkm surat keterangan suket certificate',
  '28-409-22': 'renovasi bangun kontraktor construction',
  '28-409-23': 'renovasi bangun kontraktor construction',
  '28-410-02': 'kapal shipping',
};

function kindOf(code: string): TaxKind {
  if (/^(29|28-41[013])/.test(code)) return 'PPH15_WITHHELD';
  if (code.startsWith('28')) return 'PPH4_2_WITHHELD';
  return code.startsWith('22') ? 'PPH22_WITHHELD' : 'PPH23_WITHHELD';
}

export const objectCodes: ReadonlyMap<string, ObjectCode> = new Map(
  Object.entries(table).map(([code, facts]) => [code, { code, ...facts, kind: kindOf(code) }]),
);

export function searchObjectCodes(search = ''): ObjectCode[] {
  const usual = Object.keys(everydayWords);
  const rank = ({ code }: ObjectCode): number => (usual.includes(code) ? usual.indexOf(code) : usual.length);
  return [...objectCodes.values()]
    .filter(({ code, name }) => hasWords(`${code} ${name} ${everydayWords[code] ?? ''}`, search))
    .toSorted((a, b) => rank(a) - rank(b));
}
