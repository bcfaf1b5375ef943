import type { Handlers } from '#kernel/context';
import type { contactContracts } from '#shared/contracts/contacts';
import { exportContacts, listContacts } from './contact-list.ts';
import { createContact, deleteContact, getContact, getContacts, updateContact } from './contacts.ts';

export const contactHandlers: Handlers<typeof contactContracts> = {
  'contacts.list': listContacts,
  'contacts.get': getContact,
  'contacts.getMany': getContacts,
  'contacts.create': createContact,
  'contacts.update': updateContact,
  'contacts.delete': deleteContact,
  'contacts.export': exportContacts,
};

export { createContact };
