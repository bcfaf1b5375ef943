/** Apart from `desk.ts`, so that the preload script bundles nothing else. */
export const channels = { send: 'neraca:send', event: 'neraca:event' } as const;
