import { gridToXlsx } from '#formats/xlsx';
import type { Db } from '#kernel/db';
import { profileOf } from '#kernel/profile';
import type { FileResult } from '#shared/contracts/fields';
import type { Output } from '#shared/contracts/index';
import { taskParties, taskPriorities, taskStatuses } from '#shared/contracts/tasks';
import { translator, type Language } from '#shared/text';

export function exportTasks(db: Db, tasks: Output<'tasks.create'>[], language: Language): Promise<FileResult> {
  const say = translator(language);
  return gridToXlsx({
    business: profileOf(db).name,
    title: say('Tugas', 'Tasks'),
    columns: [
      { header: say('Tugas', 'Task'), width: 50 },
      { header: say('Catatan terkait', 'Record'), width: 28 },
      { header: say('Untuk', 'For'), width: 14 },
      { header: say('Prioritas', 'Priority'), width: 12 },
      { header: say('Tenggat', 'Due'), type: 'date' },
      { header: 'Status', width: 12 },
      { header: say('Komentar', 'Comments'), width: 60 },
    ],
    rows: tasks.map(({ title, record, assignee, priority, dueDate, status, comments }) => ({
      cells: [
        title,
        record?.label ?? null,
        taskParties[assignee][language],
        taskPriorities[priority][language],
        dueDate,
        taskStatuses[status][language],
        comments.map(({ text }) => text).join(' · '),
      ],
    })),
  });
}
