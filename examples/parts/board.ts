// Two boards in an article. From the repository's root: npx vite examples/parts
import { mountBoard } from 'tilewright/client';
import 'tilewright/client/styles.css';
import melee from '../melee.js';
import snowballs from '../snowballs.js';

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

async function showBoards(): Promise<void> {
  const { session } = await mountBoard(element('melee'), {
    look: {
      game: melee,
      art: {
        actors: {
          wolf: { shape: 'circle', icon: 'W' },
          archer: { shape: 'diamond', icon: 'A' },
          knight: { shape: 'square', icon: 'K' },
        },
        health: (actor) => actor.health / melee.pieces.actors[actor.kind].fields.health,
      },
    },
  });
  session.subscribe((view) => (element('round').textContent = `Round ${view.turn.round}`));

  const board = await mountBoard(element('snowballs'), {
    look: {
      game: snowballs,
      events: { splat: { effect: 'smoke' } },
      standings: ({ seats }) => seats.map(({ score }) => [{ name: 'winner', value: score }]),
    },
    seats: 2,
  });
  element('enough').addEventListener('click', board.remove);
}

export const shown = showBoards();
