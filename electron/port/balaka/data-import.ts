import { Hono } from 'hono';
import { refusal } from '#shared/errors';
import { limits } from '#shared/limits';
import { text } from '#shared/text';
import { readBody } from '../rest/request.ts';
import { requiring, type BalakaEnv } from './dialect.ts';

export const dataImportRoutes = new Hono<BalakaEnv>()
  .use(requiring('import:write'))
  .post('/', async ({ var: { call }, req, json }) => {
    const started = performance.now();
    const body = new Response(new Uint8Array(await readBody(req, limits.jsonBytes)), {
      headers: { 'content-type': req.header('content-type') ?? '' },
    });
    const file = await body.formData().then(
      (form) => form.get('file'),
      () => null,
    );
    if (file === null || typeof file === 'string')
      throw refusal(
        'INVALID_INPUT',
        text('Kirim ZIP-nya sebagai isian formulir "file".', 'Send the ZIP as the form field "file".'),
        { field: 'file' },
      );
    const { created, warnings = [] } = await call('imports.seed', {
      file: { name: file.name, content: new Uint8Array(await file.arrayBuffer()) },
    });
    return json(
      {
        totalRecords: created,
        documentCount: 0,
        durationMs: Math.round(performance.now() - started),
        warnings: warnings.map(({ messageEn }) => messageEn),
      },
      201,
    );
  });
