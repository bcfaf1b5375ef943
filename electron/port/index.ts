import type { StartPort } from '#features/desk';

/** Loads the port only once it is switched on, since it brings the MCP SDK with it. */
export const startPort: StartPort = async (core, openBook, port) =>
  (await import('./agent-port.ts')).startAgentPort(core, openBook, port);
