import { z } from 'zod';
import { collectors } from '../line-taxes.ts';
import { contactTypes } from '../trade.ts';
import {
  contactReference,
  day,
  deleted,
  email,
  fileOutput,
  language,
  listQuery,
  manyIds,
  money,
  nik,
  nitku,
  notice,
  npwp,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  requiredText,
  search,
  sortBy,
  version,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const contactFields = z.strictObject({
  name: requiredText(200),
  code: optionalText(30),
  npwp,
  nitku,
  nik,
  passport: optionalText(50),
  otherId: optionalText(50).describe('The number of any other identity document'),
  country: z.string().trim().toUpperCase().min(2).max(3).optional().describe("DJP's country code. Defaults to IDN"),
  address: optionalText(500),
  email,
  phone: optionalText(50),
  type: oneOf(contactTypes).optional().describe('Defaults to BOTH'),
  isPkp: z.boolean().optional().describe('Its bills carry PPN by default'),
  isRetail: z
    .boolean()
    .optional()
    .describe('A final consumer. Its new invoices are reported as digunggung, and need no identity'),
  collector: oneOf(collectors).nullish().describe('A WAPU, which pays the PPN on our invoices to the state itself'),
  umkmCertificate: optionalText(60).describe(
    'Its Surat Keterangan. While that holds, 0.5% is withheld instead of PPh 22 or 23',
  ),
  umkmValidUntil: day.nullish(),
  termDays: z.int().min(0).max(3650).nullish().describe('Days until its documents fall due'),
  groups: z.array(requiredText(60)).max(20).optional(),
});

const contact = z.object({
  id: z.string(),
  version: z.int(),
  name: z.string(),
  code: z.string().nullable(),
  npwp: z.string().nullable(),
  nitku: z.string().nullable(),
  nik: z.string().nullable(),
  passport: z.string().nullable(),
  otherId: z.string().nullable(),
  country: z.string(),
  address: z.string().nullable(),
  email: z.string().nullable(),
  phone: z.string().nullable(),
  type: oneOf(contactTypes),
  isPkp: z.boolean(),
  isRetail: z.boolean(),
  collector: oneOf(collectors).nullable(),
  umkmCertificate: z.string().nullable(),
  umkmValidUntil: day.nullable(),
  termDays: z.int().nullable(),
  groups: z.array(z.string()),
  isArchived: z.boolean(),
});
export type ContactView = z.output<typeof contact>;

const filter = {
  search,
  query: listQuery,
  type: z.enum(['CUSTOMER', 'SUPPLIER']).optional().describe('Includes those that are both'),
  group: requiredText(60).optional(),
  includeArchived: z.boolean().default(false),
  sort: sortBy('name', 'code', 'receivable', 'payable'),
};

export const contactContracts = {
  'contacts.list': read('contacts:read', {
    route: 'GET /contacts',
    description:
      'Customers and suppliers by name, with what each owes and is owed. `search` looks in name, code, NPWP and NIK.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(contact.extend({ receivable: money, payable: money })),
  }),
  'contacts.get': read('contacts:read', {
    route: 'GET /contacts/{id}',
    description: 'One contact with its tax identity.',
    input: z.strictObject({ id: contactReference }),
    output: contact,
  }),
  'contacts.getMany': read('contacts:read', {
    route: 'POST /contact-lookups',
    description: 'The contacts with these ids, in one read. An unknown id is left out.',
    input: z.strictObject({ ids: manyIds }),
    output: z.object({ items: z.array(contact) }),
  }),
  'contacts.create': write('contacts:write', {
    route: 'POST /contacts',
    description:
      'Adds a customer or supplier. A faktur pajak needs its address and an NPWP, NIK, passport or other id.',
    input: contactFields,
    output: contact,
  }),
  'contacts.update': write('contacts:write', {
    route: 'PATCH /contacts/{id}',
    description: 'Changes or archives a contact. Fields left out keep their value.',
    input: contactFields.partial().extend({ id: contactReference, version, isArchived: z.boolean().optional() }),
    output: contact,
  }),
  'contacts.delete': destructive('contacts:write', {
    route: 'DELETE /contacts/{id}',
    description: 'Removes a contact that nothing uses. Archive one with history through `contacts.update`.',
    input: z.strictObject({ id: contactReference, version }),
    output: deleted,
  }),
  'contacts.groups': read('contacts:read', {
    route: 'GET /contact-groups',
    description: 'The names of the groups that contacts are in.',
    input: z.strictObject({}),
    output: z.object({ items: z.array(z.string()) }),
  }),
  'contacts.duplicates': read('contacts:read', {
    route: 'GET /contact-duplicates',
    description: 'Pairs of contacts that look like the same party, the older first, for `contacts.merge`.',
    input: z.strictObject({}),
    output: z.object({ items: z.array(notice.extend({ first: contact, second: contact })) }),
  }),
  'contacts.merge': destructive('contacts:write', {
    route: 'POST /contacts/{id}/merge',
    description:
      "Makes two contacts one, for good. `into` gets the other's documents, entries and any details that it lacks; the old name and code lead to it.",
    input: z.strictObject({ id: contactReference, into: contactReference }),
    output: contact,
  }),
  'contacts.export': read('contacts:read', {
    route: 'GET /exports/contacts',
    description: 'The contacts as XLSX, with the filters of `contacts.list`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
