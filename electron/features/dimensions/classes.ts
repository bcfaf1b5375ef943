import { classes, classTree, findClass, labelNames } from '#features/ledger';
import type { WriteContext } from '#kernel/context';
import { newId } from '#kernel/identifiers';
import type { Input, Output } from '#shared/contracts/index';
import { Problems, refusal } from '#shared/errors';
import { withChanges } from '#shared/records';
import { foldName, text } from '#shared/text';

function save(
  context: WriteContext,
  id: string,
  name: string,
  parentName: string | null | undefined,
): Output<'classes.create'> {
  const [{ db }, problems] = [context, new Problems()];
  const tree = classTree(db);
  const parent = (parentName && problems.attempt({ field: 'parent' }, () => findClass(db, parentName).id)) ?? null;
  if (tree.some((other) => other.id !== id && foldName(other.name) === foldName(name)))
    problems.add('DUPLICATE', text('Nama ini sudah dipakai.', 'This name is taken.'), { field: 'name' });
  if (parent && tree.find((own) => own.id === id)?.family.includes(parent))
    problems.add(
      'INVALID_INPUT',
      text('Kelas tidak dapat berada di bawah dirinya sendiri.', 'A class cannot lie below itself.'),
      { field: 'parent' },
    );
  problems.throwIfAny();
  classes.put(context, id, name, { name, parent });
  return { id, name, parent };
}

export function createClass(
  { name, parent }: Input<'classes.create'>,
  context: WriteContext,
): Output<'classes.create'> {
  return save(context, newId(), name, parent);
}

export function updateClass(
  { id, ...changes }: Input<'classes.update'>,
  context: WriteContext,
): Output<'classes.update'> {
  const found = withChanges(findClass(context.db, id), changes);
  return save(context, found.id, found.name, found.parent);
}

export function deleteClass(input: Input<'classes.delete'>, context: WriteContext): { id: string } {
  const { id, name, family } = findClass(context.db, input.id);
  if (family.length > 1 || labelNames(context.db, 'class').includes(id))
    throw refusal('IN_USE', text(`Kelas ${name} masih dipakai.`, `The class ${name} is in use.`));
  classes.put(context, id, name, undefined);
  return { id };
}
