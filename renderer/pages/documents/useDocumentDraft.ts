// What is being typed into a document, and what it comes to.
import type { UseFormReturnType } from '@mantine/form';
import type { Reply } from '#shared/contracts/index';
import { isDay } from '#shared/dates';
import type { LineTax } from '#shared/line-taxes';
import { documentFamilies, documentKinds, type WrittenKind } from '#shared/trade';
import { useBook, useOperation, useWhileTyping } from '../../app/queries.ts';
import { useGridRows } from '../../ui/useGridRows.ts';
import type { Contact } from '../contacts/ContactForm.tsx';
import { blankLine, isBlankLine, toRequest, type DocumentRequest, type DocumentValues } from './document-values.ts';

export interface DocumentDraft {
  kind: WrittenKind;
  isSale: boolean;
  form: Pick<UseFormReturnType<DocumentValues>, 'values' | 'errors' | 'getInputProps'>;
  rowKeys: string[];
  onRemove(row: number): void;
  filledAt: number[];
  contact: Contact | undefined;
  usualTax: LineTax;
  request: DocumentRequest;
  priced: Reply<'invoices.calculate'> | undefined;
}

export function useDocumentDraft<Values extends DocumentValues>(
  kind: WrittenKind,
  form: UseFormReturnType<Values>,
): DocumentDraft {
  const { pkp, today } = useBook();
  const { filled, ...grid } = useGridRows(form, blankLine, isBlankLine, 2);
  const { values } = form;
  const loaded = useOperation('contacts.get', values.contact ? { id: values.contact } : null).data;
  const contact = loaded?.id === values.contact ? loaded : undefined;
  const isSale = documentKinds[kind].side === 'SALES';
  const request = toRequest(kind, values, filled);
  // Words do not change the figures, and a half-typed field must not blank them.
  const { data, error } = useWhileTyping(`${documentFamilies[kind]}.calculate`, {
    ...request,
    contact: contact?.id,
    date: isDay(values.date) ? values.date : today,
    dueDate: undefined,
    number: null,
    reference: null,
    notes: null,
    lines: request.lines?.map((line) => ({ ...line, description: null, objectCode: null, itemCode: undefined })),
  });
  return {
    kind,
    isSale,
    ...grid,
    contact,
    request,
    form: form as DocumentDraft['form'],
    usualTax: (isSale ? pkp : contact?.isPkp) ? 'PPN' : 'NONE',
    priced: error ? undefined : data,
  };
}
