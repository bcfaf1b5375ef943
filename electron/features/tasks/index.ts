import type { Handlers, ReadContext, WriteContext } from '#kernel/context';
import type { Db } from '#kernel/db';
import { newId } from '#kernel/identifiers';
import { pageInMemory } from '#kernel/paging';
import { findRecord } from '#kernel/records';
import { notFound } from '#kernel/references';
import { Shelf } from '#kernel/shelf';
import { auditedEntities, isConfidential } from '#shared/contracts/audit';
import type { Input, Output } from '#shared/contracts/index';
import { storedTask, taskPriorities, type taskContracts } from '#shared/contracts/tasks';
import { LAST_DAY } from '#shared/dates';
import { keysOf, withChanges } from '#shared/records';
import { hasWords } from '#shared/text';
import { exportTasks } from './export.ts';

type Task = Output<'tasks.create'>;

const shelf = new Shelf('tasks', 'task', storedTask);

function urgency({ status, priority, dueDate }: Task): string {
  return `${Number(status === 'DONE')} ${keysOf(taskPriorities).indexOf(priority)} ${dueDate ?? LAST_DAY}`;
}

export function allTasks(db: Db): Task[] {
  return Array.from(shelf.all(db), ([id, task]) => ({ ...task, id })).toSorted((a, b) =>
    urgency(a).localeCompare(urgency(b)),
  );
}

function filtered(db: Db, { status, assignee, record, search }: Omit<Input<'tasks.export'>, 'language'>): Task[] {
  return allTasks(db).filter(
    (task) =>
      (status ?? task.status) === task.status &&
      (assignee ?? task.assignee) === task.assignee &&
      (!record || task.record?.id === record) &&
      hasWords(task.title, search),
  );
}

function findTask(db: Db, id: string): Omit<Task, 'id'> {
  const task = shelf.get(db, id);
  if (!task) throw notFound(auditedEntities.task, id);
  return task;
}

function save(context: WriteContext, id: string, task: Omit<Task, 'id'>): Task {
  shelf.put(context, id, task.title, task);
  return { ...task, id };
}

/** Tasks are open to every reader, so one about payroll does not name its record. */
function linkTo(context: ReadContext, id: string): Task['record'] {
  const { entity, label } = findRecord(context, id, 'record');
  return { id, entity, label: isConfidential(entity) ? auditedEntities[entity].id : label };
}

export const taskHandlers: Handlers<typeof taskContracts> = {
  'tasks.list': (input, { db }) => pageInMemory(filtered(db, input), input),
  'tasks.export': (input, { db }) => exportTasks(db, filtered(db, input), input.language),
  'tasks.create': ({ title, record, priority = 'NORMAL', assignee = 'OWNER', dueDate = null }, context) =>
    save(context, newId(), {
      title,
      priority,
      assignee,
      dueDate,
      status: 'OPEN',
      record: record ? linkTo(context, record) : null,
      author: context.caller.name,
      comments: [],
    }),
  'tasks.update'({ id, comment, ...changes }, context) {
    const task = withChanges(findTask(context.db, id), changes);
    return save(context, id, {
      ...task,
      comments: [
        ...task.comments,
        ...(comment ? [{ author: context.caller.name, at: context.now.toISOString(), text: comment }] : []),
      ],
    });
  },
  'tasks.delete'({ id }, context) {
    shelf.put(context, id, findTask(context.db, id).title, undefined);
    return { id };
  },
};
