import { randomBytes } from 'node:crypto';
import { createRandom } from 'tilewright/engine';

export const randomText = (bytes: number): string => randomBytes(bytes).toString('base64url');

/** Not any match's generator: a bot must not be able to tell what that will draw. */
export const serverRandom = createRandom(randomText(16));
