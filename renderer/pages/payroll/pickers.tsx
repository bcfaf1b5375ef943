import { Select, type SelectProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Reply } from '#shared/contracts/index';
import { formatPtkpStatus } from '#shared/business';
import { employeeStatuses } from '#shared/payroll';
import { hasWords } from '#shared/text';
import { useLoaded, useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { Picker } from '../../ui/Picker.tsx';
import type { ValueInputProps } from '../../ui/TypedInput.tsx';
import { editComponent } from './Components.tsx';

export type Employee = Reply<'employees.get'>;

export function useComponents(): Reply<'salaryComponents.list'>['items'] {
  return useLoaded('salaryComponents.list', { includeArchived: true }).items;
}

export function ComponentPicker(input: ValueInputProps): ReactNode {
  const components = useComponents();
  const [search, setSearch] = useState<string>();
  const options = components.filter(
    ({ name, code, isArchived }) => !isArchived && hasWords(`${name} ${code ?? ''}`, search),
  );
  return (
    <Picker
      {...input}
      chosenLabel={components.find(({ id }) => id === input.value)?.name ?? ''}
      options={options.map(({ id, name }) => ({ value: id, label: name }))}
      search={search}
      onSearch={setSearch}
      onCreate={(name) => editComponent({ name }, input.onChange)}
    />
  );
}

export function EmployeePicker({ chosen, ...input }: ValueInputProps & { chosen: Employee | undefined }): ReactNode {
  const [search, setSearch] = useState<string>();
  const found = useOperation('employees.list', { search, includeLeft: Boolean(search), limit: 30 }).data?.items ?? [];
  const options = found.filter(({ name, code, nik, position }) =>
    hasWords([name, code, nik, position].join(' '), search),
  );
  return (
    <Picker
      {...input}
      chosenLabel={chosen?.name ?? ''}
      options={options.map(({ id, name, position }) => ({ value: id, label: name, aside: position ?? undefined }))}
      search={search}
      onSearch={setSearch}
    />
  );
}

export function StatusSelect(select: SelectProps): ReactNode {
  return (
    <Select
      label={t('employees.ptkp')}
      data={employeeStatuses.map((value) => ({ value, label: formatPtkpStatus(value) }))}
      {...select}
    />
  );
}
