import type { FastifyInstance, FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ServiceError } from '../errors.js';
import { explain } from './schemas.js';

const SMALL_BODY_BYTES = 32 * 1024;

interface Route<Body, Query, Answer> {
  readonly method: 'GET' | 'POST';
  readonly url: string;
  readonly summary: string;
  readonly body?: z.ZodType<Body>;
  readonly query?: z.ZodType<Query>;
  readonly answer: z.ZodType<Answer>;
  readonly status?: number;
  /** Whether it reads a seat's token from `Authorization: Bearer`. */
  readonly token?: 'required' | 'optional';
  readonly bodyLimit?: number;
  /** For a costly route, a limit of its own for each address. */
  readonly perMinute?: number;
  handle(input: {
    id: string;
    body: Body;
    query: Query;
    token: string | undefined;
    request: FastifyRequest;
  }): Promise<NoInfer<Answer>> | NoInfer<Answer>;
}

const failure = z.object({ statusCode: z.int(), code: z.string(), message: z.string() });
const describe = (schema: z.ZodType, io: 'input' | 'output'): object =>
  z.toJSONSchema(schema, { target: 'draft-7', io });

function parse<T>(schema: z.ZodType<T> | undefined, value: unknown, subject: string): T {
  const result = schema?.safeParse(value ?? {});
  if (result?.error) throw new ServiceError('badRequest', explain(result.error, subject));
  return result?.data as T;
}

function bearerToken({ headers: { authorization } }: FastifyRequest): string | undefined {
  return authorization && (/^Bearer (\S+)$/i.exec(authorization)?.[1] ?? '');
}

/** Adds a route whose schemas check its input, type its handler and make its OpenAPI entry. */
export function route<Body, Query, Answer>(app: FastifyInstance, spec: Route<Body, Query, Answer>): void {
  const { method, url, summary, body, query, answer, status = 200, token, perMinute } = spec;
  app.route<{ Params: { id: string } }>({
    method,
    url,
    bodyLimit: spec.bodyLimit ?? SMALL_BODY_BYTES,
    config: perMinute ? { rateLimit: { max: perMinute, timeWindow: 60_000 } } : {},
    schema: {
      summary,
      ...(body && { body: describe(body, 'input') }),
      ...(query && { querystring: describe(query, 'input') }),
      ...(token && { security: token === 'required' ? [{ seatToken: [] }] : [{}, { seatToken: [] }] }),
      response: { [status]: describe(answer, 'output'), default: describe(failure, 'output') },
    },
    // Zod does the checking, with plainer messages and none of Ajv's coercion.
    validatorCompiler: () => () => true,
    serializerCompiler: () => (data) => JSON.stringify(data),
    async handler(request, reply) {
      const input = {
        id: request.params.id,
        body: parse(body, request.body, 'body'),
        query: parse(query, request.query, 'query'),
        token: token && bearerToken(request),
        request,
      };
      const result = await spec.handle(input);
      return reply.code(status).header('cache-control', 'no-store').send(result);
    },
  });
}
