// Taking files from the user, by a button or by dropping them.

import { Box, Button, FileButton, type ButtonProps } from '@mantine/core';
import { useRef, useState, type DragEvent, type ReactNode } from 'react';
import { tooLarge } from '#shared/limits';

export interface Upload {
  name: string;
  content: Uint8Array;
}

export async function readUpload(file: File, limitBytes: number): Promise<Upload> {
  if (file.size > limitBytes) throw tooLarge(limitBytes);
  return { name: file.name, content: new Uint8Array(await file.arrayBuffer()) };
}

export function DropArea({
  onFiles,
  fillsPage,
  children,
}: {
  onFiles(files: File[]): void;
  fillsPage?: boolean;
  children: ReactNode;
}): ReactNode {
  const [isOver, setOver] = useState(false);
  const hover = (event: DragEvent): void => {
    event.preventDefault();
    setOver(event.type === 'dragover');
  };
  const drop = (event: DragEvent): void => {
    hover(event);
    if (event.dataTransfer.files.length > 0) onFiles([...event.dataTransfer.files]);
  };
  return (
    <Box
      mih={fillsPage ? '100vh' : undefined}
      className={isOver ? 'drop-target' : undefined}
      onDragOver={hover}
      onDragLeave={hover}
      onDrop={drop}
    >
      {children}
    </Box>
  );
}

export function UploadButton({
  accept,
  onFiles,
  isMultiple,
  ...button
}: ButtonProps & { accept: string; isMultiple?: boolean; onFiles(files: File[]): void }): ReactNode {
  // Emptied after each choice, so that the same file can be chosen again.
  const reset = useRef<() => void>(null);
  const choose = (chosen: File | File[] | null): void => {
    if (chosen) onFiles([chosen].flat());
    reset.current?.();
  };
  return (
    <FileButton resetRef={reset} accept={accept} multiple={isMultiple} onChange={choose}>
      {(opener) => <Button {...button} {...opener} />}
    </FileButton>
  );
}
