import { z } from 'zod';
import { text } from '../text.ts';
import {
  day,
  deleted,
  fileOutput,
  language,
  oneOf,
  optionalText,
  pageInput,
  pageOf,
  recordLink,
  requiredText,
  search,
} from './fields.ts';
import { destructive, read, write } from './operation.ts';

export const taskStatuses = {
  OPEN: text('Terbuka', 'Open'),
  ANSWERED: text('Dijawab', 'Answered'),
  DONE: text('Selesai', 'Done'),
};
export const taskPriorities = {
  HIGH: text('Mendesak', 'High'),
  NORMAL: text('Biasa', 'Normal'),
  LOW: text('Rendah', 'Low'),
};
export const taskParties = {
  OWNER: text('Pemilik', 'Owner'),
  ACCOUNTANT: text('Akuntan', 'Accountant'),
  AGENT: text('Agen', 'Agent'),
};

export const storedTask = z.object({
  title: z.string(),
  status: oneOf(taskStatuses),
  priority: oneOf(taskPriorities),
  assignee: oneOf(taskParties),
  dueDate: day.nullable(),
  record: recordLink.extend({ label: z.string() }).nullable(),
  author: z.string(),
  comments: z.array(z.object({ author: z.string(), at: z.string(), text: z.string() })),
});

const task = storedTask.extend({ id: z.string() });
const id = requiredText(100);
const fields = z.strictObject({
  title: requiredText(500),
  priority: oneOf(taskPriorities).optional(),
  assignee: oneOf(taskParties).optional(),
  dueDate: day.nullish(),
});

const filter = {
  status: oneOf(taskStatuses).optional(),
  assignee: oneOf(taskParties).optional(),
  record: id.optional(),
  search,
};

export const taskContracts = {
  'tasks.list': read('ledger:read', {
    route: 'GET /tasks',
    description:
      'Questions and things to do between owner, accountant and agent: unfinished ones first, the most urgent on top.',
    input: z.strictObject({ ...filter, ...pageInput() }),
    output: pageOf(task),
  }),
  'tasks.export': read('ledger:read', {
    route: 'GET /exports/tasks',
    description: 'The tasks and their comments as XLSX.',
    input: z.strictObject({ ...filter, language }),
    output: fileOutput,
  }),
  'tasks.create': write('ledger:write', {
    route: 'POST /tasks',
    description: 'Asks a question or notes something to do. Use it instead of guessing how to book something.',
    input: fields.extend({ record: id.optional().describe('The id of the record that it is about') }),
    output: task,
  }),
  'tasks.update': write('ledger:write', {
    route: 'PATCH /tasks/{id}',
    description: 'Changes a task, or adds a comment to it.',
    input: fields.partial().extend({ id, status: oneOf(taskStatuses).optional(), comment: optionalText(2000) }),
    output: task,
  }),
  'tasks.delete': destructive('ledger:write', {
    route: 'DELETE /tasks/{id}',
    description: 'Removes a task with its comments.',
    input: z.strictObject({ id }),
    output: deleted,
  }),
};
