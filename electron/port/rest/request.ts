// Turns a request's path, query and body into an operation's input.
import type { HonoRequest } from 'hono';
import { parseJson } from '#kernel/json';
import { propertiesOf, wireSchema, type JsonSchema } from '#shared/contracts/json-schemas';
import type { Contract } from '#shared/contracts/operation';
import { Problems, refusal } from '#shared/errors';
import { limits, tooLarge } from '#shared/limits';
import { text } from '#shared/text';

/** Query parameters that speak to the door, not to the operation. */
const CONTROLS = new Set(['dry_run', 'fields', 'download']);

/** Text that does not fit the field's type is left as it is, for validation to name. */
function typed(value: string, schema: JsonSchema | undefined): unknown {
  if (schema?.type === 'integer' && /^-?\d{1,15}$/.test(value)) return Number(value);
  return schema?.type === 'boolean' && /^(true|false)$/.test(value) ? value === 'true' : value;
}

export async function readBody({ raw }: HonoRequest, limitBytes: number): Promise<Buffer> {
  const declared = raw.headers.get('content-length');
  if (Number(declared) > limitBytes) throw tooLarge(limitBytes);
  if (declared !== null) return Buffer.from(await raw.arrayBuffer());
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of raw.body ?? []) {
    size += chunk.length;
    if (size > limitBytes) throw tooLarge(limitBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function bodyFields(request: HonoRequest, takesFile: boolean): Promise<Record<string, unknown>> {
  if (request.method === 'GET') return {};
  if (takesFile && !/^application\/json\b/i.test(request.header('content-type') ?? ''))
    return {
      file: { name: request.header('x-file-name') ?? 'upload', content: await readBody(request, limits.tableBytes) },
    };
  const body = new TextDecoder().decode(await readBody(request, limits.jsonBytes));
  const fields = body.trim() === '' ? {} : parseJson(body);
  if (typeof fields === 'object' && fields !== null && !Array.isArray(fields)) return fields as Record<string, unknown>;
  throw refusal('INVALID_INPUT', text('Isi permintaan harus berupa objek JSON.', 'The body must be a JSON object.'));
}

export async function readInput(request: HonoRequest, { input }: Contract): Promise<Record<string, unknown>> {
  const properties = propertiesOf(wireSchema(input));
  const fields = new Map(Object.entries(await bodyFields(request, 'file' in properties)));
  const { bookId: _bookId, ...path } = request.param() as Record<string, string>;
  const query = [...new URL(request.url).searchParams].filter(([name]) => !CONTROLS.has(name));
  const problems = new Problems();
  for (const [field, written] of [...Object.entries(path), ...query]) {
    const value = typed(written, properties[field]);
    if (fields.has(field) && fields.get(field) !== value)
      problems.add(
        'INVALID_INPUT',
        text('Disebut dua kali dengan nilai berbeda.', 'Given twice, with different values.'),
        { field },
      );
    fields.set(field, value);
  }
  problems.throwIfAny();
  return Object.fromEntries(fields);
}

/** Anything but true or false is refused: a mistyped dry run must not write. */
export function readSwitch(field: string, ...given: (string | undefined)[]): boolean {
  const values = given.filter((value) => value !== undefined);
  if (values.every((value) => /^(true|false|1|0)$/i.test(value)))
    return values.some((value) => /^(true|1)$/i.test(value));
  throw refusal('INVALID_INPUT', text('Harus berupa true atau false.', 'Must be true or false.'), { field });
}

/** Narrows a reply, or a list's items, to `fields`. The names are checked here, before anything is written. */
export function fieldPicker(fields: string | undefined, { output }: Contract): (data: object) => object {
  if (fields === undefined) return (data) => data;
  const top = propertiesOf(wireSchema(output));
  const item = top.items?.items as JsonSchema | undefined;
  const candidates = Object.keys(item ? propertiesOf(item) : top);
  const wanted = fields.split(',').map((name) => name.trim());
  const unknown = wanted.filter((name) => !candidates.includes(name)).join(', ');
  if (unknown)
    throw refusal('INVALID_INPUT', text(`Jawabannya tidak memuat ${unknown}.`, `The reply has no ${unknown}.`), {
      field: 'fields',
      candidates,
    });
  const pick = (record: object): object =>
    Object.fromEntries(
      Object.entries(record).filter(([name]) => wanted.includes(name) || name === 'warnings' || name === 'dryRun'),
    );
  return (data) => (item ? { ...data, items: (data as { items: object[] }).items.map(pick) } : pick(data));
}
