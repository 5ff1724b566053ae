import { hostLocalMatches } from 'tilewright/client';
import { quest } from './quest/rules/index.js';
import { skirmish } from './skirmish/rules/index.js';

hostLocalMatches([skirmish, quest]);
