import { useState, type ReactNode } from 'react';
import { formatDecimal } from '#shared/money';
import { hasWords } from '#shared/text';
import { useOperation } from '../app/queries.ts';
import { editItem, type Item } from '../pages/items/ItemForm.tsx';
import { Picker } from './Picker.tsx';
import type { ValueInputProps } from './TypedInput.tsx';

interface ItemPickerProps extends ValueInputProps {
  onlyStocked?: boolean;
  onPick?(item: Item): void;
}

export function useItem(id: string | undefined): Item | undefined {
  const { data } = useOperation('items.get', id ? { id } : null);
  return data?.id === id ? data : undefined;
}

export function ItemPicker({ onlyStocked, onPick, onChange, ...input }: ItemPickerProps): ReactNode {
  const [search, setSearch] = useState<string>();
  const found =
    useOperation('items.list', { search: search?.slice(0, 200), limit: 50, isStocked: onlyStocked || undefined }).data
      ?.items ?? [];
  const chosen = useItem(input.value);
  const options = found
    .filter(({ name, code }) => hasWords(`${name} ${code ?? ''}`, search))
    .map(({ id, name, code, onHand, unitName }) => ({
      value: id,
      label: name,
      aside: [code, onHand && `${formatDecimal(onHand)} ${unitName}`].filter(Boolean).join(' · '),
    }));
  const choose = (id: string, item = found.find((candidate) => candidate.id === id)): void => {
    onChange(id);
    if (item) onPick?.(item);
  };
  return (
    <Picker
      {...input}
      onChange={choose}
      chosenLabel={[chosen, ...found].find((item) => item?.id === input.value)?.name ?? ''}
      options={options}
      search={search}
      onSearch={setSearch}
      onCreate={(name) =>
        editItem({ name, ...(onlyStocked && { costing: 'AVERAGE', kind: 'GOODS' }) }, (item) => choose(item.id, item))
      }
    />
  );
}
