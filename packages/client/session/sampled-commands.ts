import { createRandom, Perspective, type CommandJson, type Game, type View } from 'tilewright/engine';
import { sampleCommands } from '#engine';

/** In real time there are too many legal commands to list. The sample stays the same for as long as the view does. */
export function sampledCommands(game: Game, view: View): CommandJson[] {
  const [perspective, random] = [new Perspective(game, view), createRandom(view.turn.tick ?? 0)];
  return sampleCommands(() => perspective.sampleCommand(random));
}
