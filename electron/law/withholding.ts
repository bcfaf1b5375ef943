// Which income tax is withheld from a payment, and at what rate.
import { articleOf, type WithholdingType } from '#shared/line-taxes';
import { exact } from '#shared/rounding';
import type { Law } from './law.ts';

/** DJP's object code, for the types that have only one. */
const objectCodes: Partial<Record<WithholdingType, string>> = {
  PPH23_RENT: '24-100-02',
  PPH23_ROYALTY: '24-103-01',
  PPH23_INTEREST: '24-102-01',
  PPH23_PRIZE: '24-100-01',
  PPH4_2_RENT: '28-403-02',
  PPH4_2_WORKS_SMALL: '28-409-22',
  PPH4_2_WORKS_UNCERTIFIED: '28-409-23',
  PPH4_2_WORKS_CERTIFIED: '28-409-24',
  PPH4_2_INTEGRATED_CERTIFIED: '28-409-25',
  PPH4_2_INTEGRATED_UNCERTIFIED: '28-409-26',
  PPH4_2_CONSULTING_CERTIFIED: '28-409-27',
  PPH4_2_CONSULTING_UNCERTIFIED: '28-409-28',
  PPH15_SHIPPING: '28-410-02',
  PPH15_AIR_CHARTER: '29-101-01',
  PPH15_FOREIGN_CHARTER: '28-411-02',
  UMKM: '28-423-01',
};

/** Business income, which a UMKM certificate brings under the 0.5% tax. Other final income and passive income stay as they are. */
const businessIncome: WithholdingType[] = ['PPH23_SERVICES', 'PPH23_RENT', 'PPH22_GOODS', 'PPH22_FARM'];

export interface Recipient {
  hasTaxId: boolean;
  isAbroad: boolean;
  hasUmkmCertificate: boolean;
}

export interface WithholdingRule {
  type: WithholdingType;
  rate: string;
  objectCode: string | null;
  isDoubled: boolean;
}

/** PPh 22 and 23 double without an NPWP (UU PPh Pasal 22(3), 23(1a)); a certificate replaces them (PMK 164/2023 Pasal 8). */
export function withholdingRule(
  law: Law,
  asked: WithholdingType,
  { hasTaxId, isAbroad, hasUmkmCertificate }: Recipient,
): WithholdingRule {
  const isNonResident = isAbroad && !hasTaxId && articleOf(asked) === 'PPH23';
  const type = isNonResident ? 'PPH26' : hasUmkmCertificate && businessIncome.includes(asked) ? 'UMKM' : asked;
  const rate = law.value(type === 'UMKM' ? 'umkmRate' : type);
  const isDoubled = !hasTaxId && ['PPH22', 'PPH23'].includes(articleOf(type));
  return {
    type,
    rate: isDoubled ? exact(rate).times('2').toFixed() : rate,
    objectCode: objectCodes[type] ?? null,
    isDoubled,
  };
}
