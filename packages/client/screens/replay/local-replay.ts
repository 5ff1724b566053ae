import type { AnyReplay } from 'tilewright/engine';
import { visibleArt } from '#engine';

import { describeBot } from '../../scene/words.js';
import type { StoredHotSeat } from '../../storage/hot-seat-saves.js';
import { openRecording } from '../../storage/recordings.js';

/** The replay of a match on this device, as far back as the browser has kept it. */
export function localReplay(id: string, hotSeat: StoredHotSeat): AnyReplay {
  const { match, map, bots, seat = 0 } = hotSeat;
  const recording = openRecording(id, hotSeat);
  if (recording.last === recording.first) throw new Error('This browser has not kept the moves of this match.');
  const names = Array.from({ length: match.seatCount }, (_, each) => {
    const bot = bots?.[each];
    return bot ? describeBot(bot) : match.game.turns.realTime && each !== seat ? 'Bot' : 'Player';
  });
  return { ...recording.toReplay(match.save(), names), art: visibleArt(map) };
}
