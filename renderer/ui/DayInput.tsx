import { ActionIcon, Popover } from '@mantine/core';
import { DatePicker } from '@mantine/dates';
import { IconCalendar } from '@tabler/icons-react';
import 'dayjs/locale/id';
import { useState, type ReactNode } from 'react';
import { formatDay, isDay, localDay } from '#shared/dates';
import { readTypedDay } from '#shared/written-dates';
import { currentLanguage, t } from '../locales/index.ts';
import { TypedInput, type ValueInputProps } from './TypedInput.tsx';

/** Typed day first. `17` or `17/8` borrows the rest from the date that was there. */
export function DayInput(props: ValueInputProps): ReactNode {
  const { value = '', onChange } = props;
  const day = isDay(value) ? value : undefined;
  const [isOpen, setOpen] = useState(false);
  const [near, setNear] = useState(() => day ?? localDay(new Date()));
  const pick = (picked: string | null): void => {
    if (picked) onChange(picked);
    setOpen(false);
  };
  const calendar = (
    <Popover opened={isOpen} onChange={setOpen} position="bottom-end" shadow="md">
      <Popover.Target>
        <ActionIcon
          variant="subtle"
          color="gray"
          tabIndex={-1}
          aria-label={t('common.calendar')}
          onClick={() => setOpen(!isOpen)}
        >
          <IconCalendar size={16} />
        </ActionIcon>
      </Popover.Target>
      <Popover.Dropdown p="xs">
        <DatePicker locale={currentLanguage()} value={day} defaultDate={day} onChange={pick} weekendDays={[0]} />
      </Popover.Dropdown>
    </Popover>
  );
  return (
    <TypedInput
      read={(typed) => readTypedDay(typed, near)}
      show={(held) => (isDay(held) ? formatDay(held) : undefined)}
      unreadable={t('common.notADate')}
      placeholder={t('common.datePattern')}
      rightSection={calendar}
      {...props}
      onFocus={() => day && setNear(day)}
    />
  );
}
