// For a dialog whose form is a plain grid of fields.
import { Box, Checkbox, Select, SimpleGrid, Text, TextInput } from '@mantine/core';
import type { ComponentType, ReactNode } from 'react';
import { openForm, type FieldsProps, type FormDialog } from './form-dialog.tsx';
import type { ValueInputProps } from './TypedInput.tsx';

/** Text, unless it names an input or options. A boolean value makes it a checkbox. */
export interface Field<Values> {
  name: keyof Values & string;
  label: string;
  Input?: ComponentType<ValueInputProps>;
  options?: { value: string; label: string }[];
  description?: string;
  placeholder?: string;
  isWide?: boolean;
  /** In a grid of more than two columns. */
  span?: number;
}

export function FieldGrid<Values>({
  form,
  fields,
  cols = 2,
}: FieldsProps<Values> & { fields: (Field<Values> | false)[]; cols?: number }): ReactNode {
  const inputs = fields
    .filter((field) => field !== false)
    .map(({ name, Input, options, isWide, span = 1, ...words }, index) => {
      const isTick = typeof form.values[name] === 'boolean';
      const props = {
        ...words,
        ...form.getInputProps<string>(name, { type: isTick ? 'checkbox' : 'input' }),
        'data-autofocus': index === 0 || undefined,
      };
      const Control = isTick ? Checkbox : (Input ?? TextInput);
      return (
        <Box key={name} style={isWide || isTick ? { gridColumn: '1 / -1' } : { gridColumn: `span ${span}` }}>
          {options ? <Select data={options} searchable={options.length > 12} {...props} /> : <Control {...props} />}
        </Box>
      );
    });
  return (
    <SimpleGrid cols={cols} spacing="sm" verticalSpacing="xs">
      {inputs}
    </SimpleGrid>
  );
}

interface FieldDialog<Values> extends Omit<FormDialog<Values>, 'Fields'> {
  intro?: string;
  cols?: number;
  fields(values: Values): (Field<Values> | false)[];
}

export function openFields<Values extends object>({ intro, cols, fields, ...dialog }: FieldDialog<Values>): void {
  const Fields = ({ form }: FieldsProps<Values>): ReactNode => (
    <>
      {intro && <Text size="sm">{intro}</Text>}
      <FieldGrid form={form} fields={fields(form.values)} cols={cols} />
    </>
  );
  openForm({ ...dialog, Fields });
}
