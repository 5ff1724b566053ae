export interface Address {
  readonly host: string;
  readonly port: number;
}

export function explainListening(error: unknown, { host, port }: Address): unknown {
  const { code } = error as { code?: string };
  if (code === 'EADDRINUSE') return new Error(`Port ${port} is in use. Choose another with --port.`);
  return code ? new Error(`Cannot listen on ${host}, port ${port} (${code}).`) : error;
}
