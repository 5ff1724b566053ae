import { storyOf, type CommandJson, type Game, type GameEvent, type Tile } from 'tilewright/engine';
import { Catalogue } from './catalogue.js';
import { describeCommand } from './describe-command.js';
import type { Graph } from './explore.js';
import { demandWithin } from './limits.js';
import { sceneOf, type Scene } from './scene.js';

export interface Move {
  readonly command: CommandJson;
  /** Unlike that of any other move of its frame. */
  readonly text: string;
  readonly at?: Tile;
  readonly to: number;
}

/** A state of the page: a scene, with what was said on the way to it. Frame 0 is the start. */
export interface Frame {
  readonly scene: Scene;
  readonly says: readonly string[];
  readonly moves: readonly Move[];
}

interface Shown {
  readonly scene: Scene;
  readonly moves: readonly (Move & { readonly says: readonly string[] })[];
}

function linesOf(events: readonly GameEvent[]): string[] {
  const said = events.flatMap((event) => (event.type === 'said' && 'text' in event ? event.text : []));
  const gained = events.flatMap((event) => (event.type === 'gained' && 'item' in event ? event.item : []));
  return said.length > 0 || gained.length === 0 ? said : [`You get: ${gained.join(', ')}.`];
}

function show(game: Game, graph: Graph): Shown[] {
  const start = graph.viewOf(0);
  const scenes = graph.links.map((_, state) => sceneOf(game, graph.viewOf(state), start));
  return graph.links.map((links, state) => {
    const view = graph.viewOf(state);
    const taken = new Set<string>();
    const moves = links.map(({ command, events, to }) => {
      const offer = describeCommand(game, view, command);
      const area = scenes[to].area?.name;
      const plain = area === undefined || area === scenes[state].area?.name ? offer.text : `${offer.text} to ${area}`;
      let text = plain;
      for (let count = 2; taken.has(text); count++) text = `${plain} (${count})`;
      taken.add(text);
      return { command, text, at: offer.at, to, says: linesOf(events) };
    });
    return { scene: scenes[state], moves };
  });
}

/** A number for each state, the same for those that no line of moves tells apart, such as by the hero's facing. */
function likenesses(states: readonly Shown[]): number[] {
  let marks = states.map(({ scene, moves }) =>
    JSON.stringify([scene, moves.map(({ text, at, says }) => [text, at, says])]),
  );
  for (let count = 0; ;) {
    const catalogue = new Catalogue();
    const groups = marks.map((mark) => catalogue.numberOf(mark));
    if (catalogue.texts.length === count || catalogue.texts.length === states.length) return groups;
    count = catalogue.texts.length;
    marks = states.map(({ moves }, state) => `${groups[state]} ${moves.map(({ to }) => groups[to]).join()}`);
  }
}

export function framesOf(game: Game, graph: Graph): Frame[] {
  const states = show(game, graph);
  const groups = likenesses(states);
  const numbers = new Catalogue();
  const due: { state: number; says: readonly string[] }[] = [];
  function frameFor(state: number, says: readonly string[]): number {
    const number = numbers.numberOf(JSON.stringify([groups[state], says]));
    due[number] ??= { state, says };
    demandWithin(
      'MAX_EXPORT_STATES',
      due.length,
      () => 'A state counts once for each message that can be shown in it.',
    );
    return number;
  }

  frameFor(0, storyOf(graph.viewOf(0)).opening);
  const frames: Frame[] = [];
  let count = 0;
  for (const { state, says } of due) {
    const { scene, moves } = states[state];
    demandWithin('MAX_EXPORT_MOVES', (count += moves.length));
    frames.push({ scene, says, moves: moves.map(({ says, ...move }) => ({ ...move, to: frameFor(move.to, says) })) });
  }
  return frames;
}
