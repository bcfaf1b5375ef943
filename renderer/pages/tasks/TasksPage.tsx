import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { taskParties, taskPriorities, taskStatuses } from '#shared/contracts/tasks';
import { formatDay } from '#shared/dates';
import { keyIn, useFilters } from '../../app/navigation.ts';
import { useBook, usePaged } from '../../app/queries.ts';
import { labelOfRecord, pathOfRecord } from '../../app/records.ts';
import { currentLanguage, say, t } from '../../locales/index.ts';
import { menuColumn, RowButton } from '../../ui/columns.tsx';
import { PagedTable } from '../../ui/DataTable.tsx';
import { ExportButton } from '../../ui/exports.tsx';
import { ChoiceFilter, emptyList, optionsOf, SearchFilter } from '../../ui/filters.tsx';
import { write } from '../../ui/forms.tsx';
import { Link } from '../../ui/Link.tsx';
import type { Action } from '../../ui/menus.tsx';
import { Empty, Page } from '../../ui/Page.tsx';
import { askToDelete } from '../../ui/questions.tsx';
import { StatusBadge } from '../../ui/StatusBadge.tsx';
import { attempt } from '../../ui/toasts.tsx';
import { addTask, openTask, type Task } from './task-dialogs.tsx';

export default function TasksPage(): ReactNode {
  const [[filters], { today }] = [useFilters(), useBook()];
  const filter = {
    search: filters.search,
    status: keyIn(taskStatuses, filters.status),
    assignee: keyIn(taskParties, filters.assignee),
  };
  const actionsFor = ({ id, title, status }: Task): Action[] => [
    status !== 'DONE' && [t('tasks.finish'), () => attempt(() => write('tasks.update', { id, status: 'DONE' }))],
    [t('common.delete'), () => askToDelete(title, () => write('tasks.delete', { id }))],
  ];
  const list = usePaged('tasks.list', filter);
  const actions = (
    <>
      <ExportButton operation="tasks.export" input={{ ...filter, language: currentLanguage() }} />
      <Button onClick={() => addTask()}>{t('tasks.new')}</Button>
    </>
  );
  return (
    <Page title={t('nav.tasks')} actions={actions}>
      <Group gap="xs">
        <SearchFilter label={t('tasks.search')} />
        <ChoiceFilter
          name="status"
          label={t('common.status')}
          all={t('common.allStatuses')}
          options={optionsOf(taskStatuses)}
        />
        <ChoiceFilter
          name="assignee"
          label={t('tasks.assignee')}
          all={t('tasks.anyone')}
          options={optionsOf(taskParties)}
        />
      </Group>
      <PagedTable
        label={t('nav.tasks')}
        list={{ ...list, items: list.items?.map((task) => ({ ...task, name: task.title })) }}
        empty={emptyList(filter, <Empty title={t('tasks.empty')} hint={t('tasks.emptyHint')} />)}
        onOpen={openTask}
        styleOf={({ status }) => (status === 'DONE' ? 'muted' : undefined)}
        columns={[
          {
            header: t('tasks.title'),
            cell: (task) => (
              <>
                <RowButton onClick={() => openTask(task)}>{task.title}</RowButton>{' '}
                {task.priority === 'HIGH' && <StatusBadge tone="bad">{say(taskPriorities.HIGH)}</StatusBadge>}
              </>
            ),
          },
          {
            header: t('audit.record'),
            cell: ({ record }) => record && <Link to={pathOfRecord(record)}>{labelOfRecord(record)}</Link>,
          },
          { header: t('tasks.assignee'), cell: ({ assignee }) => say(taskParties[assignee]), width: 100 },
          {
            header: t('tasks.dueDate'),
            nowrap: true,
            width: 104,
            cell: ({ dueDate, status }) =>
              dueDate && (
                <Text span inherit c={dueDate < today && status !== 'DONE' ? 'var(--mantine-color-error)' : undefined}>
                  {formatDay(dueDate)}
                </Text>
              ),
          },
          {
            header: t('common.status'),
            width: 100,
            cell: ({ status }) => (
              <StatusBadge tone={status === 'DONE' ? 'good' : status === 'OPEN' ? 'waiting' : 'quiet'}>
                {say(taskStatuses[status])}
              </StatusBadge>
            ),
          },
          menuColumn<Task & { name: string }>(actionsFor),
        ]}
      />
    </Page>
  );
}
