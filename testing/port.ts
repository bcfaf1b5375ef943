// The agent port on a real book, with a clock that a test can move.
import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { onTestFinished } from 'vitest';
import { Core } from '#features';
import { startAgentPort } from '../electron/port/agent-port.ts';
import { newBook } from './books.ts';

export const EXPENSE = {
  date: '2026-03-01',
  description: 'Sewa',
  amount: 250_000,
  account: 'Kas',
  category: 'Beban Sewa',
  post: true,
};

export async function servedBook({ opened, requestsPerMinute } = {}) {
  const own = opened ?? (await newBook());
  let now = new Date(2026, 11, 20, 10).getTime();
  const core = new Core(() => new Date(now));
  const { url, close } = await startAgentPort(core, () => own.book, 0, requestsPerMinute);
  onTestFinished(close);
  const { id: bookId } = await own.call('book.get', {});
  const keyFor = async (terms) => (await own.call('access.grant', { name: 'agen', ...terms })).token;
  const fullKey = await keyFor({ package: 'full' });

  /** `rest('POST /journal', body)`. A path is within the book unless it starts with `//`. */
  async function rest(route, body, { key = fullKey, ...headers } = {}) {
    const [method, path] = route.split(' ');
    const response = await fetch(`${url}/api/v1${path.startsWith('//') ? path.slice(1) : `/books/${bookId}${path}`}`, {
      method,
      headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }), ...headers },
      ...(body !== undefined && { body: typeof body === 'string' ? body : JSON.stringify(body) }),
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = response.headers.get('content-type') === 'application/json';
    return { status: response.status, headers: response.headers, bytes, ...(isJson && JSON.parse(bytes.toString())) };
  }

  async function mcp({ key = fullKey, mode = 'auto', authProvider } = {}) {
    const client = new Client({ name: 'test', version: '1' }, { versionNegotiation: { mode } });
    const options = authProvider ? { authProvider } : { requestInit: { headers: { authorization: `Bearer ${key}` } } };
    await client.connect(new StreamableHTTPClientTransport(new URL(`${url}/api/mcp`), options));
    onTestFinished(() => client.close());
    return { client, tool: (name, input = {}) => toolReply(client, name, input) };
  }

  async function graphql(query, key = fullKey) {
    const headers = { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) };
    return (await fetch(`${url}/graphql`, { method: 'POST', headers, body: JSON.stringify({ query }) })).json();
  }

  return {
    ...own,
    graphql,
    core,
    close,
    url,
    bookId,
    keyFor,
    rest,
    mcp,
    passMinutes: (minutes) => (now += minutes * 60_000),
  };
}

export async function toolReply(client, name, input) {
  const { structuredContent, content, isError } = await client.callTool({ name, arguments: input });
  return isError ? JSON.parse(content[0].text) : structuredContent;
}
