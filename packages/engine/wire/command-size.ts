import { MAX_COMMAND_BYTES } from '../limits.js';
import { refusal, type Refusal } from '../rules/refusal.js';

/** In UTF-8, a UTF-16 unit takes at most this many bytes. */
const WIDEST_UNIT = 3;

/** Both ends check it: the client, since socket.io would end the connection over a far larger one, not answer it. */
export function refuseOversized(command: unknown): Refusal | undefined {
  let json: string;
  try {
    json = JSON.stringify(command) ?? '';
  } catch {
    return refusal('malformed', 'A command must be plain JSON.');
  }
  if (json.length * WIDEST_UNIT <= MAX_COMMAND_BYTES) return undefined;
  const bytes = json.length > MAX_COMMAND_BYTES ? Infinity : encodeURI(json).replace(/%../g, '.').length;
  if (bytes <= MAX_COMMAND_BYTES) return undefined;
  return refusal('malformed', `A command can be at most ${MAX_COMMAND_BYTES} bytes (MAX_COMMAND_BYTES).`);
}
