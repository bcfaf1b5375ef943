import type { Handlers } from '#kernel/context';
import type { contactContracts } from '#shared/contracts/contacts';
import { exportContacts, listContacts, listDuplicates, listGroups } from './contact-list.ts';
import { createContact, deleteContact, getContact, getContacts, updateContact } from './contacts.ts';
import { mergeContacts } from './merging.ts';

export const contactHandlers: Handlers<typeof contactContracts> = {
  'contacts.list': listContacts,
  'contacts.get': getContact,
  'contacts.getMany': getContacts,
  'contacts.create': createContact,
  'contacts.update': updateContact,
  'contacts.delete': deleteContact,
  'contacts.groups': listGroups,
  'contacts.duplicates': listDuplicates,
  'contacts.merge': mergeContacts,
  'contacts.export': exportContacts,
};

export { createContact };
export { listContacts };
