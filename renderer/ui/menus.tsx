import { ActionIcon, Anchor, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useRef, type ReactNode } from 'react';
import { t } from '../locales/index.ts';
import { Link } from './Link.tsx';

export type Action = [label: string, act: () => void] | false;

export function ActionItems({ actions }: { actions: Action[] }): ReactNode {
  return actions.map(
    (action) =>
      action && (
        <Menu.Item key={action[0]} onClick={action[1]}>
          {action[0]}
        </Menu.Item>
      ),
  );
}

/** A page's less usual actions. */
export function MoreMenu({ actions }: { actions: Action[] }): ReactNode {
  const target = useRef<HTMLButtonElement>(null);
  const refocus = (): void => target.current?.focus();
  return (
    <Menu position="bottom-end" shadow="md" returnFocus={false} onDismiss={refocus}>
      <Menu.Target>
        <ActionIcon ref={target} variant="default" size={36} aria-label={t('common.more')}>
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown onClickCapture={refocus}>
        <ActionItems actions={actions} />
      </Menu.Dropdown>
    </Menu>
  );
}

export function TextLink({ to, children }: { to: string; children: ReactNode }): ReactNode {
  return (
    <Anchor component={Link} to={to} size="sm" w="fit-content">
      {children}
    </Anchor>
  );
}

export function TextButton({
  onClick,
  size = 'sm',
  children,
}: {
  onClick(): void;
  size?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Anchor component="button" type="button" size={size} w="fit-content" onClick={onClick}>
      {children}
    </Anchor>
  );
}
