import { Combobox, Group, Text, TextInput, useCombobox } from '@mantine/core';
import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { t } from '../locales/index.ts';
import type { ValueInputProps } from './TypedInput.tsx';

export interface Option {
  value: string;
  label: string;
  aside?: string;
}

interface PickerProps extends ValueInputProps {
  /** How the chosen value reads. */
  chosenLabel: string;
  /** Already narrowed to what is typed, best first. */
  options: Option[];
  /** Undefined while nothing is being typed. */
  search: string | undefined;
  onSearch(search: string | undefined): void;
  /** A choice brings up fields that take the focus, so Tab must not move it again. */
  movesFocus?: boolean;
  onCreate?(name: string): void;
}

const CREATE = '+create';

function scrollIntoView(option: HTMLElement | null): void {
  option?.scrollIntoView({ block: 'nearest' });
}

/** Type to search; Enter or Tab takes the highlighted match. Emptying the text clears the choice. */
export function Picker({
  value,
  onChange,
  chosenLabel,
  options,
  search,
  onSearch,
  onCreate,
  onBlur,
  onFocus,
  movesFocus,
  ...input
}: PickerProps): ReactNode {
  const store = useCombobox();
  // Held here and not in the list's elements, so that a key pressed before the list is drawn still counts.
  const [highlighted, setHighlighted] = useState(-1);
  const create = onCreate && {
    value: CREATE,
    label: search ? t('common.createNamed', { name: search }) : t('common.createNew'),
  };
  // Text that matched nothing becomes the value, so that saving names it instead of using the earlier choice.
  const [unmatched, setUnmatched] = useState<string>();
  const strayText = value === unmatched ? unmatched : undefined;
  const offered: Option[] = create ? [...options, create] : options;

  const finish = (): void => {
    onSearch(undefined);
    setHighlighted(-1);
    store.closeDropdown();
  };
  const submit = (choice: string): void => {
    if (choice === CREATE) onCreate?.(search ?? '');
    else onChange(choice);
    finish();
  };
  const picked = store.dropdownOpened ? offered[highlighted]?.value : undefined;
  const leave = (): void => {
    if (search && picked && picked !== CREATE) onChange(picked);
    else if (search && onCreate) {
      setUnmatched(search);
      onChange(search);
    }
    finish();
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const {
      key,
      currentTarget: { form },
    } = event;
    if (key === 'ArrowDown' || key === 'ArrowUp') {
      event.preventDefault();
      store.openDropdown();
      setHighlighted(Math.max(0, Math.min(offered.length - 1, highlighted + (key === 'ArrowDown' ? 1 : -1))));
    } else if (key === 'Escape') finish();
    else if (picked && (key === 'Enter' || (key === 'Tab' && picked !== CREATE))) {
      if (key === 'Enter' || movesFocus) event.preventDefault();
      submit(picked);
      if (key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
      // The form must hold the new choice before it is sent.
      event.stopPropagation();
      if (picked !== CREATE) setTimeout(() => form?.requestSubmit());
    }
  };

  return (
    <Combobox store={store} onOptionSubmit={submit} position="bottom-start" width="max-content" shadow="md">
      <Combobox.Target withExpandedAttribute withKeyboardNavigation={false}>
        <TextInput
          rightSection={<Combobox.Chevron />}
          rightSectionPointerEvents="none"
          {...input}
          value={search ?? strayText ?? chosenLabel}
          error={input.error ?? (strayText && search === undefined && t('common.notInList'))}
          onChange={({ currentTarget: { value: typed } }) => {
            onSearch(typed);
            setHighlighted(typed === '' ? -1 : 0);
            if (typed === '') onChange('');
            store.openDropdown();
          }}
          onClick={() => {
            if (strayText) onSearch(strayText);
            store.openDropdown();
          }}
          onFocus={(event) => {
            event.currentTarget.select();
            onFocus?.(event);
          }}
          onKeyDown={onKeyDown}
          onBlur={(event) => {
            leave();
            onBlur?.(event);
          }}
        />
      </Combobox.Target>
      <Combobox.Dropdown miw={280} maw={520}>
        <Combobox.Options mah={280} style={{ overflowY: 'auto' }} tabIndex={-1} aria-label={t('common.choices')}>
          {(store.dropdownOpened ? offered : []).map(({ value: option, label, aside }, index) => (
            <Combobox.Option
              key={option}
              value={option}
              selected={index === highlighted}
              aria-selected={index === highlighted}
              ref={index === highlighted ? scrollIntoView : undefined}
            >
              <Group justify="space-between" wrap="nowrap" fw={option === CREATE ? 550 : undefined}>
                <span>{label}</span>
                <Text span size="xs" opacity={0.8} flex="none">
                  {aside}
                </Text>
              </Group>
            </Combobox.Option>
          ))}
          {offered.length === 0 && <Combobox.Empty>{t('common.nothingFound')}</Combobox.Empty>}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
