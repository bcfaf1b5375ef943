import { z } from 'zod';
import {
  contactReference,
  deleted,
  email,
  fileOutput,
  language,
  manyIds,
  money,
  nik,
  nitku,
  npwp,
  optionalText,
  pageInput,
  pageOf,
  requiredText,
  search,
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
  isArchived: z.boolean(),
});
export type ContactView = z.output<typeof contact>;

const filter = { search, includeArchived: z.boolean().default(false) };

export const contactContracts = {
  'contacts.list': read('contacts:read', {
    route: 'GET /contacts',
    description:
      'Customers and suppliers by name, with what each owes the business. `search` looks in name, code, NPWP and NIK.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(contact.extend({ receivable: money })),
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
  'contacts.export': read('contacts:read', {
    route: 'GET /exports/contacts',
    description: 'The contacts as XLSX, with the filters of `contacts.list`.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
};
