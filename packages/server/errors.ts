import { messageOf } from '#engine';

const STATUS = {
  badRequest: 400,
  badToken: 401,
  /** By the `signIn` hook. */
  signedOut: 401,
  forbidden: 403,
  notFound: 404,
  conflict: 409,
  tooLarge: 413,
  /** The stored match is damaged, or from a newer release. */
  unreadable: 422,
  rateLimited: 429,
  full: 503,
  busy: 503,
};

/** A failure whose message is meant for the client. */
export class ServiceError extends Error {
  readonly statusCode: number;
  /** True if what failed may have been stored all the same. */
  readonly isInDoubt: boolean;

  constructor(
    readonly code: keyof typeof STATUS,
    message: string,
    options?: ErrorOptions & { isInDoubt?: boolean },
  ) {
    super(message, options);
    this.statusCode = STATUS[code];
    this.isInDoubt = options?.isInDoubt ?? false;
  }
}

/** Node gives a failure to reach any of a host's addresses no message of its own. */
export const whyNotConnected = (error: unknown): string =>
  messageOf(error instanceof AggregateError && !error.message ? error.errors[0] : error);

export const restarting = (): ServiceError => new ServiceError('busy', 'The server is restarting.');

export const foreignOrigin = (): ServiceError =>
  new ServiceError('forbidden', 'Pages of that origin may not use this server.');

export const isBusy = (error: unknown): error is ServiceError => error instanceof ServiceError && error.code === 'busy';

/** An address as it may be logged. */
export const withoutPassword = (url: string): string => url.replace(/^(\w+:\/\/)?.*@/s, '$1').replace(/\?.*/s, '');
