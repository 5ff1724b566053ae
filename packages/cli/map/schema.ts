import { mapJsonSchema } from '#engine';
import { gameIfGiven } from '../games.js';
import { writeOutput } from './write-output.js';

export interface SchemaOptions {
  readonly game?: string;
  readonly output?: string;
}

export async function schema({ game, output }: SchemaOptions): Promise<void> {
  writeOutput(output, `${JSON.stringify(mapJsonSchema(await gameIfGiven(game)), null, 2)}\n`);
}
