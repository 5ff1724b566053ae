import { hostLocalMatches } from 'tilewright/client';
import { druids } from './druids/rules/index.js';
import { quest } from './quest/rules/index.js';
import { skirmish } from './skirmish/rules/index.js';
import { wander } from './wander/rules/index.js';

hostLocalMatches([druids, skirmish, quest, wander]);
