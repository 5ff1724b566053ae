import type { FastifyError, FastifyInstance, FastifyReply } from 'fastify';
import { MAX_UPLOAD_BYTES } from 'tilewright/engine';
import { ServiceError } from '../errors.js';

export function answerFailure(reply: FastifyReply, statusCode: number, code: string, message: string): void {
  void reply.code(statusCode).send({ statusCode, code, message });
}

/** Gives every failure one shape, and keeps what the client should not read in the log. */
export function answerErrors(app: FastifyInstance): void {
  app.setErrorHandler<FastifyError | ServiceError>((error, request, reply) => {
    const answer = (statusCode: number, code: string, message: string): void =>
      answerFailure(reply, statusCode, code, message);

    if (error instanceof ServiceError) {
      if (error.cause && error.code !== 'badRequest')
        request.log.error({ err: error, route: request.routeOptions.url }, 'request failed');
      if (error.code === 'busy') void reply.header('retry-after', 1);
      return answer(error.statusCode, error.code, error.message);
    }
    if (error.statusCode === 413) {
      const { bodyLimit } = request.routeOptions;
      const limit =
        bodyLimit >= MAX_UPLOAD_BYTES ? `${MAX_UPLOAD_BYTES} bytes (MAX_UPLOAD_BYTES)` : `${bodyLimit} bytes`;
      return answer(413, 'tooLarge', `This request can be at most ${limit}.`);
    }
    if (error.statusCode && error.statusCode < 500) return answer(error.statusCode, 'badRequest', error.message);
    request.log.error({ err: error, route: request.routeOptions.url }, 'request failed');
    return answer(500, 'failed', 'The server failed on this request.');
  });
}
