import type { Handlers } from '#kernel/context';
import type { bookContracts } from '#shared/contracts/book';
import { getProfile, updateProfile } from './profile.ts';
import { verifyBook } from './verification.ts';

export const bookHandlers: Handlers<typeof bookContracts> = {
  'book.get': getProfile,
  'book.update': updateProfile,
  'book.verify': verifyBook,
};

export { setUpBook } from './profile.ts';
