// The vocabulary of fixed assets.
import { text, type Text } from './text.ts';

/** UU PPh Pasal 11 and 11A. */
export const fiscalGroups = {
  GROUP_1: { label: text('Kelompok 1 (4 tahun)', 'Group 1 (4 years)'), years: 4, djpName: 'Group 1' },
  GROUP_2: { label: text('Kelompok 2 (8 tahun)', 'Group 2 (8 years)'), years: 8, djpName: 'Group 2' },
  GROUP_3: { label: text('Kelompok 3 (16 tahun)', 'Group 3 (16 years)'), years: 16, djpName: 'Group 3' },
  GROUP_4: { label: text('Kelompok 4 (20 tahun)', 'Group 4 (20 years)'), years: 20, djpName: 'Group 4' },
  PERMANENT: {
    label: text('Bangunan permanen (20 tahun)', 'Permanent building (20 years)'),
    years: 20,
    djpName: 'Permanent',
  },
  NON_PERMANENT: {
    label: text('Bangunan tidak permanen (10 tahun)', 'Non-permanent building (10 years)'),
    years: 10,
    djpName: 'Non-permanent',
  },
};
export type FiscalGroup = keyof typeof fiscalGroups;

export function isBuilding(group: FiscalGroup | null): boolean {
  return group === 'PERMANENT' || group === 'NON_PERMANENT';
}

export const depreciationMethods = {
  STRAIGHT_LINE: text('Garis lurus', 'Straight line'),
  DECLINING_BALANCE: text('Saldo menurun', 'Declining balance'),
};
export type DepreciationMethod = keyof typeof depreciationMethods;

export type AssetClass = 'EQUIPMENT' | 'VEHICLE' | 'BUILDING' | 'LAND' | 'INTANGIBLE';

interface KindFacts {
  label: Text;
  assetClass: AssetClass;
  group: FiscalGroup | null;
  djpCode: string;
}

function kind(assetClass: AssetClass, group: FiscalGroup | null, djpCode: string, id: string, en: string): KindFacts {
  return { label: text(id, en), assetClass, group, djpCode };
}

/** The fiscal group follows the kind of asset and not its life in the books. What PMK 72/2023 does not list is group 3. */
export const assetKinds = {
  COMPUTER: kind(
    'EQUIPMENT',
    'GROUP_1',
    '0708',
    'Komputer, printer dan mesin kantor',
    'Computers, printers and office machines',
  ),
  TOOLS: kind('EQUIPMENT', 'GROUP_1', '0413', 'Perkakas dan peralatan kecil', 'Tools and small equipment'),
  WOODEN_FURNITURE: kind('EQUIPMENT', 'GROUP_1', '0709', 'Mebel kayu', 'Wooden furniture'),
  METAL_FURNITURE: kind('EQUIPMENT', 'GROUP_2', '0709', 'Mebel logam', 'Metal furniture'),
  AIR_CONDITIONER: kind('EQUIPMENT', 'GROUP_2', '0708', 'Pendingin udara', 'Air conditioners'),
  MOTORCYCLE: kind('VEHICLE', 'GROUP_1', '0402', 'Sepeda motor', 'Motorcycles'),
  CAR: kind('VEHICLE', 'GROUP_2', '0403', 'Mobil penumpang', 'Cars'),
  TRUCK: kind('VEHICLE', 'GROUP_2', '0405', 'Truk dan mobil barang', 'Trucks and vans'),
  MACHINE: kind('EQUIPMENT', 'GROUP_3', '0410', 'Mesin', 'Machines'),
  HEAVY_PLANT: kind('EQUIPMENT', 'GROUP_4', '0410', 'Alat berat konstruksi', 'Heavy construction plant'),
  BUILDING: kind('BUILDING', 'PERMANENT', '0503', 'Bangunan permanen', 'Permanent buildings'),
  TEMPORARY_BUILDING: kind('BUILDING', 'NON_PERMANENT', '0503', 'Bangunan tidak permanen', 'Non-permanent buildings'),
  LAND: kind('LAND', null, '0599', 'Tanah', 'Land'),
  SOFTWARE: kind('INTANGIBLE', 'GROUP_1', '0699', 'Perangkat lunak khusus', 'Special-purpose software'),
  INTANGIBLE: kind(
    'INTANGIBLE',
    'GROUP_1',
    '0699',
    'Merek, paten dan aset takberwujud lain',
    'Trademarks, patents and other intangibles',
  ),
  OTHER: kind('EQUIPMENT', 'GROUP_3', '0799', 'Lainnya', 'Other'),
};
export type AssetKind = keyof typeof assetKinds;

export function isIntangible({ kind: key }: { kind: AssetKind }): boolean {
  return assetKinds[key].assetClass === 'INTANGIBLE';
}

export const assetStatuses = {
  IN_USE: text('Dipakai', 'In use'),
  DISPOSED: text('Dilepas', 'Disposed of'),
};
