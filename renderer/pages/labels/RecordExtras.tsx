import { Button, Group } from '@mantine/core';
import { IconMessage, IconTag } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useOperation } from '../../app/queries.ts';
import { t } from '../../locales/index.ts';
import { TextButton } from '../../ui/menus.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { Attached } from '../attachments/Attached.tsx';
import { addTask, openTask } from '../tasks/task-dialogs.tsx';
import { editLabels } from './label-dialogs.tsx';

/** What any record can have beside its own fields: labels, files and tasks. */
export function RecordExtras({ record, lines = [] }: { record: string; lines?: string[] }): ReactNode {
  const [labels, known] = [useOperation('labels.get', { record }).data, useOperation('labels.list', {}).data];
  const tasks = useOperation('tasks.list', { record }).data?.items ?? [];
  const classIds = new Set([labels?.class, ...Object.values(labels?.lineClasses ?? {})]);
  const shown = labels && [
    ...(known?.classes.filter(({ id }) => classIds.has(id)).map(({ name }) => name) ?? []),
    ...labels.tags,
    labels.bundle,
    ...Object.entries(labels.fields).map((field) => field.join(': ')),
  ];
  return (
    <Group gap="sm">
      <Button
        variant="default"
        size="compact-sm"
        leftSection={<IconTag size={14} />}
        onClick={() => labels && editLabels(record, labels, lines)}
      >
        {t('labels.edit')}
      </Button>
      {shown?.map(
        (label) =>
          label && (
            <StatusBadge key={label} tone="quiet">
              {label}
            </StatusBadge>
          ),
      )}
      <Attached record={record} />
      <Button
        variant="default"
        size="compact-sm"
        leftSection={<IconMessage size={14} />}
        onClick={() => addTask(record)}
      >
        {t('tasks.ask')}
      </Button>
      {tasks.map(
        (task) =>
          task.status !== 'DONE' && (
            <TextButton key={task.id} onClick={() => openTask(task)}>
              {task.title}
            </TextButton>
          ),
      )}
    </Group>
  );
}
