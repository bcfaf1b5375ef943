import { ActionIcon, Anchor, Menu, type MenuProps } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import { useId, type ReactElement, type ReactNode } from 'react';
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

/** Mantine gives the focus back late, and would take it from the page or dialog that a choice has opened. */
export function ButtonMenu({ button, children, ...menu }: MenuProps & { button: ReactElement }): ReactNode {
  const id = useId();
  const refocus = (): void => document.getElementById(id)?.focus();
  return (
    <Menu id={id} position="bottom-end" shadow="md" returnFocus={false} onDismiss={refocus} {...menu}>
      <Menu.Target>{button}</Menu.Target>
      <Menu.Dropdown onClickCapture={refocus}>{children}</Menu.Dropdown>
    </Menu>
  );
}

/** A page's less usual actions. */
export function MoreMenu({ actions }: { actions: Action[] }): ReactNode {
  const button = (
    <ActionIcon variant="default" size={36} aria-label={t('common.more')}>
      <IconDots size={16} />
    </ActionIcon>
  );
  return (
    <ButtonMenu button={button}>
      <ActionItems actions={actions} />
    </ButtonMenu>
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
