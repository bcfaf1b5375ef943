// MCP for one caller. The runner checks inputs, not the SDK, so that errors read the same as at every other door.
import { INVALID_PARAMS, ProtocolError, Server, type CallToolResult } from '@modelcontextprotocol/server';
import { toJson } from '#kernel/json';
import { toErrorData } from '#shared/errors';
import { version } from '../../../package.json' with { type: 'json' };
import { GROUND_RULES } from '../agents/kit.ts';
import { workflows, workflowText } from '../agents/workflows.ts';
import type { Session } from '../host.ts';
import type { Confirmations } from './confirmations.ts';
import { callTool, toolsFor } from './tools.ts';

const INSTRUCTIONS = `${GROUND_RULES}
- Start with get_context. A write first returns a preview: show it to the user, then repeat the call with its confirmationToken.`;

async function toResult(work: Promise<object>): Promise<CallToolResult> {
  try {
    const text = toJson(await work);
    return { content: [{ type: 'text', text }], structuredContent: JSON.parse(text) as Record<string, unknown> };
  } catch (error) {
    return { content: [{ type: 'text', text: toJson({ error: toErrorData(error) }) }], isError: true };
  }
}

export function mcpServer(session: Session, confirmations: Confirmations): Server {
  const server = new Server(
    { name: 'neraca', version },
    { capabilities: { tools: {}, prompts: {} }, instructions: INSTRUCTIONS },
  );
  server.setRequestHandler('tools/list', () => ({ tools: toolsFor(session) }));
  server.setRequestHandler('tools/call', ({ params }, { mcpReq }) =>
    toResult(callTool(session, confirmations, params, { signal: mcpReq.signal })),
  );
  server.setRequestHandler('prompts/list', () => ({
    prompts: workflows.map(({ name, description }) => ({
      name,
      description,
      arguments: [{ name: 'period', description: 'Such as 2026-11' }],
    })),
  }));
  server.setRequestHandler('prompts/get', ({ params }) => {
    const workflow = workflows.find(({ name }) => name === params.name);
    if (!workflow) throw new ProtocolError(INVALID_PARAMS, `There is no prompt ${params.name}`);
    const period = params.arguments?.period ? `The period is ${params.arguments.period}.` : 'Ask me for the period.';
    const text = `${workflowText(workflow)}\nThe inputs above are only examples. ${period}`;
    return { messages: [{ role: 'user', content: { type: 'text', text } }] };
  });
  return server;
}
