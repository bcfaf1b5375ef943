// Swagger UI, a subject at a time: resolving the whole document would freeze the page for many seconds.
import { Hono } from 'hono';
import { contracts } from '#shared/contracts/index';
import { keysOf } from '#shared/records';
import { API_ROOT } from '../rest/envelope.ts';
import { tagOf } from '../rest/openapi.ts';

const tags = [...new Set(keysOf(contracts).map(tagOf))].toSorted();

const SWAGGER_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Neraca API</title>
<link rel="icon" href="data:,"><link rel="stylesheet" href="/swagger-ui.css">
<nav style="max-width: 1420px; margin: auto; padding: 16px 20px 0; font: 14px/1.8 sans-serif">
${[...tags, 'Balaka'].map((tag) => `<a href="?tag=${tag}">${tag}</a>`).join(' · ')}
</nav><div id="api"></div><script src="/swagger-ui.js"></script>`;
const START_SWAGGER = `const tag = new URLSearchParams(location.search).get('tag') ?? 'book';
const url = tag === 'Balaka' ? '/v3/api-docs' : '${API_ROOT}/openapi.json?tag=' + encodeURIComponent(tag);
SwaggerUIBundle({ dom_id: '#api', url, validatorUrl: null });`;
const SWAGGER_POLICY =
  "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'";

export function swaggerUi(): Hono {
  return new Hono()
    .get('/', (context) => context.redirect('/swagger-ui.html'))
    .get('/swagger-ui.html', (context) =>
      context.html(SWAGGER_PAGE, 200, { 'Content-Security-Policy': SWAGGER_POLICY }),
    )
    .get('/swagger-ui.js', async (context) => {
      const { default: bundle } = await import('swagger-ui-dist/swagger-ui-bundle.js?raw');
      return context.body(`${bundle}\n${START_SWAGGER}`, 200, { 'Content-Type': 'text/javascript; charset=utf-8' });
    })
    .get('/swagger-ui.css', async (context) =>
      context.body((await import('swagger-ui-dist/swagger-ui.css?raw')).default, 200, { 'Content-Type': 'text/css' }),
    );
}
