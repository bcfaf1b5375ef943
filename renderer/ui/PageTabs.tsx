import { Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';

export interface Tab<Key extends string = string> {
  key: Key;
  label: string;
  content: ReactNode;
}

/** Shows the tab named `shown`, else the first. Only that one is mounted. */
export function PageTabs<Key extends string>({
  tabs,
  shown,
  onChange,
  isVertical,
}: {
  tabs: Tab<Key>[];
  shown: string | undefined;
  onChange(key: Key): void;
  /** For more tabs than fit in a row. */
  isVertical?: boolean;
}): ReactNode {
  const current = tabs.find(({ key }) => key === shown) ?? tabs[0];
  if (!current) return null;
  return (
    <Tabs
      orientation={isVertical ? 'vertical' : 'horizontal'}
      value={current.key}
      onChange={(key) => key && onChange(key as Key)}
      activateTabWithKeyboard={false}
    >
      <Tabs.List>
        {tabs.map(({ key, label }) => (
          <Tabs.Tab key={key} value={key}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={current.key} value={current.key} {...(isVertical ? { pl: 14, miw: 0 } : { pt: 14 })}>
        <Stack gap={14}>{current.content}</Stack>
      </Tabs.Panel>
    </Tabs>
  );
}
