// The preload bridge's twin for the browser host.
import type { Bridge, DeskEvent, DeskResult } from '#shared/desk';
import { refusal } from '#shared/errors';
import { text } from '#shared/text';

interface FileCall {
  input?: { file?: { name: string; content: unknown } };
}

/** A small file, such as a logo, travels within the JSON. */
function encodeBytes(_key: string, value: unknown): unknown {
  return value instanceof Uint8Array ? btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join('')) : value;
}

function post(action: string, request: unknown): Promise<Response> {
  const { input } = request as FileCall;
  if (action !== 'call' || !(input?.file?.content instanceof Uint8Array)) {
    return fetch(`/desk/${action}`, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(request, encodeBytes),
    });
  }
  const rest = JSON.stringify({ ...(request as object), input: { ...input, file: { name: input.file.name } } });
  return fetch(`/desk/upload?request=${encodeURIComponent(rest)}`, {
    method: 'POST',
    body: input.file.content as Uint8Array<ArrayBuffer>,
  });
}

/** A small file within a reply arrives as base64. */
function reviveBytes(this: object, key: string, value: unknown): unknown {
  if (key !== 'content' || typeof value !== 'string' || !('mediaType' in this)) return value;
  return Uint8Array.from(atob(value), (character) => character.charCodeAt(0));
}

const LINE_BREAK = 10;

/** A file's bytes follow its reply, after a line break. */
async function readResult(response: Response): Promise<DeskResult> {
  if (response.headers.get('content-type') !== 'application/octet-stream')
    return JSON.parse(await response.text(), reviveBytes) as DeskResult;
  const bytes = new Uint8Array(await response.arrayBuffer());
  const end = bytes.indexOf(LINE_BREAK);
  const { data } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))) as { data: object };
  return { data: { ...data, content: bytes.slice(end + 1) } };
}

export const httpBridge: Bridge = {
  async send(action, request) {
    try {
      return await readResult(await post(action, request));
    } catch {
      return {
        error: refusal(
          'DISCONNECTED',
          text('Neraca tidak menjawab. Mungkin sudah dihentikan.', 'Neraca does not answer. It may have been stopped.'),
        ).data,
      };
    }
  },

  onEvent(listener) {
    const source = new EventSource('/desk/events');
    source.addEventListener('message', ({ data }) => listener(JSON.parse(String(data)) as DeskEvent));
    return () => source.close();
  },
};
