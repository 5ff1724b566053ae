import { defineLook } from 'tilewright/client';
import { areaAt, fullHealthOf, scoreOf } from 'tilewright/engine';
import { quest } from '../rules/index.js';
import { isCreature, pieces } from '../rules/pieces.js';
import { questArt } from './art.js';
import { events, narrate } from './events.js';
import { help } from './help.js';
import { hero } from './hero.js';
import { music, sounds } from './sounds.js';

export const questLook = defineLook({
  game: quest,
  tagline: 'Walk, jump and puzzle your way through a small world, alone or together. Its whole story is map data.',
  help,
  hero,
  art: {
    ...questArt,
    marks: { move: '#ffffff', use: '#ffd45e' },
    health: (actor) =>
      isCreature(actor) ? actor.health / (fullHealthOf({ kinds: pieces.actors }, actor) ?? 1) : undefined,
  },
  events,
  narrate,
  sounds,
  music,
  musicOf(view, bookend) {
    if (bookend) return bookend === 'opening' ? 'title' : view.outcome?.winners.length ? 'ending' : undefined;
    const mage = view.actors.find(({ kind, seat }) => kind === 'mage' && seat === (view.seat ?? 0));
    const area = mage && areaAt(view, mage);
    const middle = area && view.terrain[area.y + (area.height >> 1)][area.x + (area.width >> 1)];
    return view.outcome ? undefined : middle === 'floor' ? 'cave' : 'meadow';
  },
  standings: (board) => board.seats.map((_, seat) => [{ name: 'score', value: scoreOf(board, seat) }]),
  stagecraft: () => import('./stagecraft/index.js'),
});
