import type { Handlers } from '#kernel/context';
import type { attachmentContracts } from '#shared/contracts/attachments';
import {
  addAttachment,
  attachmentContent,
  attachmentView,
  deleteAttachment,
  findAttachment,
  listAttachments,
  updateAttachment,
} from './attachments.ts';
import { exportAttachments } from './export.ts';
import { captureReceipt } from './receipts.ts';

export const attachmentHandlers: Handlers<typeof attachmentContracts> = {
  'attachments.list': listAttachments,
  'attachments.export': exportAttachments,
  'attachments.get': ({ id }, context) => attachmentView(context.db, findAttachment(context, id)),
  'attachments.content': attachmentContent,
  'attachments.add': addAttachment,
  'attachments.update': updateAttachment,
  'attachments.delete': deleteAttachment,
  'receipts.capture': captureReceipt,
};

export { checkAttachments } from './attachments.ts';
export { textOf } from './file-text.ts';
export { readReceipt } from './receipt-fields.ts';
export { listAttachments };
