// The port's description of itself. None of it needs a key, and none of it holds a book's data.
import { Hono } from 'hono';
import { notFound } from '#kernel/references';
import { contracts } from '#shared/contracts/index';
import { describeOperation } from '#shared/contracts/json-schemas';
import { errorCatalog } from '#shared/error-catalog';
import { keysOf } from '#shared/records';
import { text } from '#shared/text';
import { API_ROOT, originOf, reply } from '../rest/envelope.ts';
import { openApiDocument } from '../rest/openapi.ts';
import { routeOf } from '../rest/routes.ts';
import { GROUND_RULES } from './kit.ts';
import { swaggerUi } from './swagger.ts';
import { workflows, workflowText } from './workflows.ts';

const SKILL = {
  name: 'neraca',
  description: 'Keep the books of an Indonesian business in Neraca, and get its tax files.',
};

function overview(origin: string): string {
  return `# Neraca

> ${SKILL.description}

${GROUND_RULES}

Send a key as \`Authorization: Bearer KEY\`. \`GET ${origin}${API_ROOT}/books\` gives its book and scopes. A write takes
\`?dry_run=true\` to show its journal lines first, and \`Idempotency-Key\` to be safe to retry. MCP is at ${origin}/api/mcp.

## Reference

- [Every operation](${origin}/llms-full.txt)
- [OpenAPI](${origin}${API_ROOT}/openapi.json)
- [Recipes](${origin}/workflows.json)
`;
}

function recipes(): string {
  return workflows.map((workflow) => `## ${workflow.name}\n\n${workflowText(workflow)}\n`).join('\n');
}

function reference(): string {
  const sections = keysOf(contracts).map((name) => {
    const [{ description, scope, input }, { method, path }] = [describeOperation(name), routeOf(name)];
    return `## ${name}\n\n${description}\n\n\`${method} ${API_ROOT}${path}\`, scope ${scope ?? 'none'}. Input: ${JSON.stringify(input)}\n`;
  });
  return sections.join('\n');
}

export function guideRoutes(): Hono {
  return new Hono()
    .get(`${API_ROOT}/openapi.json`, (context) =>
      context.json(openApiDocument(originOf(context), context.req.query('tag'))),
    )
    .get(`${API_ROOT}/errors/:code`, (context) => {
      const code = keysOf(errorCatalog).find((known) => known === context.req.param('code'));
      if (!code) throw notFound(text('Kode', 'Code'), context.req.param('code'), keysOf(errorCatalog));
      const { status, remedy } = errorCatalog[code];
      return reply(context, { data: { code, status, remedy: remedy.id, remedyEn: remedy.en } });
    })
    .route('/', swaggerUi())
    .get('/llms.txt', (context) => context.text(overview(originOf(context))))
    .get('/llms-full.txt', (context) => context.text([overview(originOf(context)), recipes(), reference()].join('\n')))
    .get('/workflows.json', (context) =>
      context.json({
        references: "`$2.id` stands for the field `id` of the second step's reply.",
        workflows: workflows.map(({ steps, ...workflow }) => ({
          ...workflow,
          steps: steps.map((step) => ({ ...step, ...routeOf(step.operation) })),
        })),
      }),
    )
    .get('/.well-known/skills/index.json', (context) => context.json({ skills: [{ ...SKILL, files: ['SKILL.md'] }] }))
    .get(`/.well-known/skills/${SKILL.name}/SKILL.md`, (context) =>
      context.text(
        `---\nname: ${SKILL.name}\ndescription: ${SKILL.description}\n---\n\n${overview(originOf(context))}\n${recipes()}`,
      ),
    );
}
