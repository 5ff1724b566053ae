import { hostLocalMatches } from 'tilewright/client';
import { skirmish } from './skirmish/rules/index.js';

hostLocalMatches([skirmish]);
