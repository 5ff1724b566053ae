import { bareSocketIo } from './bare.js';
import { boardgame } from './boardgame.js';
import { tilewright } from './tilewright.js';

export const CONTENDERS = {
  'bare socket.io': bareSocketIo,
  Tilewright: tilewright('march'),
  '  without rules': tilewright('march', { hasRules: false }),
  'boardgame.io': boardgame('memory'),
  '  file store': boardgame('files'),
  Druids: tilewright('druids'),
  'Druids, no rules': tilewright('druids', { hasRules: false }),
};

export type ContenderName = keyof typeof CONTENDERS;
