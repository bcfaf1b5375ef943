import { protocol } from 'electron';
import { serveAsset } from '#kernel/web-assets';
import { APP_SCHEME } from './app-url.ts';

/** Must run before the app is ready. Without `standard`, relative URLs and storage fail. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: APP_SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

export function serveRenderer(root: string): void {
  protocol.handle(APP_SCHEME, (request) => serveAsset(root, new URL(request.url).pathname));
}
