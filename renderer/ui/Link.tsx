import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { go } from '../app/navigation.ts';

export function Link({
  to,
  className = 'quiet-link',
  children,
  ...anchor
}: ComponentProps<'a'> & { to: string }): ReactNode {
  const follow = (event: MouseEvent): void => {
    event.preventDefault();
    go(to);
  };
  return (
    <a {...anchor} href={`#${to}`} className={className} onClick={follow}>
      {children}
    </a>
  );
}
