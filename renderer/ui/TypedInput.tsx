import { TextInput, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode, type Ref } from 'react';

export interface ValueInputProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  value?: string;
  onChange(value: string): void;
  ref?: Ref<HTMLInputElement>;
}

interface TypedInputProps extends ValueInputProps {
  /** Undefined for text that is no value. */
  read(typed: string): string | undefined;
  /** Undefined for a value that came from unreadable text. */
  show(value: string): string | undefined;
  unreadable: string;
}

/** A field typed in a person's way and held in the wire's. Unreadable text is kept as it is, and marked. */
export function TypedInput({
  value = '',
  onChange,
  read,
  show,
  unreadable,
  error,
  onBlur,
  onFocus,
  ...input
}: TypedInputProps): ReactNode {
  const [typing, setTyping] = useState<{ text: string; value: string }>();
  const shown = value === '' ? '' : show(value);
  const isTyping = typing?.value === value;
  return (
    <TextInput
      {...input}
      value={isTyping ? typing.text : (shown ?? value)}
      error={shown === undefined && (!isTyping || error) ? unreadable : error}
      onChange={({ currentTarget: { value: text } }) => {
        const next = text.trim() === '' ? '' : (read(text) ?? text);
        setTyping({ text, value: next });
        onChange(next);
      }}
      onFocus={(event) => {
        event.currentTarget.select();
        onFocus?.(event);
      }}
      onBlur={(event) => {
        setTyping(undefined);
        onBlur?.(event);
      }}
    />
  );
}
