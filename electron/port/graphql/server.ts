import { createYoga, type Plugin } from 'graphql-yoga';
import type { Session } from '../host.ts';
import { withinLimits } from './limits.ts';
import { buildSchema, type RequestContext } from './schema.ts';

const limits: Plugin = { onValidate: ({ addValidationRule }) => addValidationRule(withinLimits) };

// GraphiQL would load from the network.
const yoga = createYoga<RequestContext>({
  schema: buildSchema(),
  plugins: [limits],
  graphiql: false,
  landingPage: false,
  cors: false,
  multipart: false,
  logging: 'error',
});

export async function answerGraphql(request: Request, session: Session): Promise<Response> {
  return yoga.fetch(request, { session, batches: new Map() });
}
