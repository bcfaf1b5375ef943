import { useState, type ReactNode } from 'react';
import { formatTaxId } from '#shared/tax-identity';
import { hasWords } from '#shared/text';
import { useOperation } from '../app/queries.ts';
import { editContact } from '../pages/contacts/ContactForm.tsx';
import { Picker } from './Picker.tsx';
import type { ValueInputProps } from './TypedInput.tsx';

interface ContactPickerProps extends ValueInputProps {
  isFilter?: boolean;
  /** These come first, and a contact made from here is one. */
  prefer?: 'CUSTOMER' | 'SUPPLIER';
}

export function ContactPicker({ isFilter, prefer, ...input }: ContactPickerProps): ReactNode {
  const [search, setSearch] = useState<string>();
  // Most visits to a list never use its filter.
  const [isWanted, setWanted] = useState(!isFilter);
  const asked = { search: search?.slice(0, 200), limit: 50, includeArchived: isFilter };
  const found = useOperation('contacts.list', isWanted ? asked : null).data?.items ?? [];
  const chosen = useOperation('contacts.get', input.value ? { id: input.value } : null).data;
  const isOtherType = ({ type }: { type: string }): boolean =>
    prefer !== undefined && type !== prefer && type !== 'BOTH';
  // Narrowed here too, so that a fast Enter never takes a match of the previous keystroke.
  const options = found
    .filter(({ name, code, npwp, nik }) => hasWords([name, code, npwp, nik].join(' '), search))
    .toSorted((a, b) => Number(isOtherType(a)) - Number(isOtherType(b)))
    .map(({ id, name, npwp, code }) => ({ value: id, label: name, aside: code ?? formatTaxId(npwp ?? '') }));
  const create = (name: string): void => editContact({ name, type: prefer }, ({ id }) => input.onChange(id));
  const chosenLabel = [chosen, ...found].find((contact) => contact?.id === input.value)?.name ?? '';
  return (
    <Picker
      {...input}
      chosenLabel={chosenLabel}
      options={options}
      search={search}
      onSearch={setSearch}
      onFocus={() => setWanted(true)}
      onCreate={isFilter ? undefined : create}
    />
  );
}
