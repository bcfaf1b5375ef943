import { Text } from '@mantine/core';
import type { Reply } from '#shared/contracts/index';
import { taskParties, taskPriorities, taskStatuses } from '#shared/contracts/tasks';
import { formatInstant } from '#shared/dates';
import { t } from '../../locales/index.ts';
import { DayInput } from '../../ui/DayInput.tsx';
import { FieldGrid, openFields, type Field } from '../../ui/field-dialog.tsx';
import { optionsOf } from '../../ui/filters.tsx';
import { openForm } from '../../ui/form-dialog.tsx';
import { write } from '../../ui/forms.tsx';
import { Fact } from '../../ui/Page.tsx';

export type Task = Reply<'tasks.create'>;

function terms(): Field<Pick<Task, 'assignee' | 'priority'> & { dueDate: string }>[] {
  return [
    { name: 'assignee', label: t('tasks.assignee'), options: optionsOf(taskParties) },
    { name: 'priority', label: t('tasks.priority'), options: optionsOf(taskPriorities) },
    { name: 'dueDate', label: t('tasks.dueDate'), Input: DayInput },
  ];
}

export function authorName(author: string): string {
  return author === 'owner' ? t('audit.owner') : author;
}

export function addTask(record?: string): void {
  openFields({
    title: t('tasks.new'),
    size: 600,
    cols: 3,
    initial: { title: '', assignee: 'OWNER' as Task['assignee'], priority: 'NORMAL' as Task['priority'], dueDate: '' },
    fields: () => [{ name: 'title', label: t('tasks.title'), isWide: true }, ...terms()],
    send: (values) => write('tasks.create', { ...values, dueDate: values.dueDate || null, record }),
  });
}

export function openTask({ id, title, author, comments, status, assignee, priority, dueDate }: Task): void {
  openForm({
    title: t('tasks.from', { author: authorName(author) }),
    size: 680,
    initial: { comment: '', status, assignee, priority, dueDate: dueDate ?? '' },
    Fields: ({ form }) => (
      <>
        <Text fw={550}>{title}</Text>
        {comments.map((comment, index) => (
          <Fact key={index} label={`${authorName(comment.author)} · ${formatInstant(comment.at)}`}>
            {comment.text}
          </Fact>
        ))}
        <FieldGrid
          form={form}
          cols={4}
          fields={[
            { name: 'comment', label: t('tasks.answer'), isWide: true },
            { name: 'status', label: t('common.status'), options: optionsOf(taskStatuses) },
            ...terms(),
          ]}
        />
      </>
    ),
    send: (values) =>
      write('tasks.update', {
        id,
        ...values,
        status: values.comment && values.status === 'OPEN' && status === 'OPEN' ? 'ANSWERED' : values.status,
        dueDate: values.dueDate || null,
      }),
  });
}
