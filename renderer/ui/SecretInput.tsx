import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { ValueInputProps } from './TypedInput.tsx';

export function SecretInput({ onChange, ...input }: ValueInputProps): ReactNode {
  return (
    <TextInput
      type="password"
      autoComplete="off"
      {...input}
      onChange={({ currentTarget }) => onChange(currentTarget.value)}
    />
  );
}
