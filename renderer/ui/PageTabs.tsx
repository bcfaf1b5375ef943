import { Stack, Tabs, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export interface Tab<Key extends string = string> {
  key: Key;
  label: string;
  /** Below the label, in a vertical list. */
  hint?: string;
  content: ReactNode;
}

/** A key becomes part of an element's id, which cannot hold a space. */
const idOf = encodeURIComponent;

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
      value={idOf(current.key)}
      onChange={(id) => id && onChange(decodeURIComponent(id) as Key)}
      activateTabWithKeyboard={false}
    >
      <Tabs.List style={isVertical ? { flex: 'none' } : undefined}>
        {tabs.map(({ key, label, hint }) => (
          <Tabs.Tab
            key={key}
            value={idOf(key)}
            className={isVertical ? 'side-tab' : undefined}
            py={hint ? 5 : undefined}
            styles={isVertical ? { tabLabel: { textAlign: 'left' } } : undefined}
          >
            {label}
            {hint && (
              <Text component="span" display="block" size="xs" c="dimmed" maw={130} truncate title={hint}>
                {hint}
              </Text>
            )}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={current.key} value={idOf(current.key)} {...(isVertical ? { pl: 14, miw: 0 } : { pt: 14 })}>
        <Stack gap={14}>{current.content}</Stack>
      </Tabs.Panel>
    </Tabs>
  );
}
