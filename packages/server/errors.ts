const STATUS = {
  badRequest: 400,
  badToken: 401,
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

  constructor(
    readonly code: keyof typeof STATUS,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.statusCode = STATUS[code];
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
