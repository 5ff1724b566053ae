import type { HelpSection } from 'tilewright/client';
import { GEM_POINTS, MAGE_HEALTH } from '../rules/pieces.js';

export const help: HelpSection[] = [
  {
    heading: 'The aim',
    items: [
      { icon: 'campfire', text: 'Each map tells its own story. Your present goal stands under your hearts.' },
      { icon: 'mage', text: 'Up to four mages play together, and win or lose together.' },
    ],
  },
  {
    heading: 'Moving',
    items: [
      { icon: 'hand', term: 'Walk', text: 'W, A, S and D, the arrow keys or a stick; or click where to go.' },
      {
        icon: 'jump',
        term: 'Jump',
        text: 'Space clears a gap of two tiles. A mage that is sent by a click jumps by itself.',
      },
      {
        icon: 'use',
        term: 'Use',
        text: 'E, or a click on a thing, tries the item in your hand on it. With nothing near, E or a right click shoots or strikes.',
      },
    ],
  },
  {
    heading: 'Carrying',
    items: [
      {
        icon: 'key',
        term: 'Items',
        text: 'Walk over one to take it. Click it in the bar, or press its number or Q, to take it in hand. G drops it.',
      },
      { icon: 'gem', term: 'Gems', text: `Each scores ${GEM_POINTS}. So does every hit on a creature, a little.` },
      {
        icon: 'heart',
        term: 'Hearts',
        text: `You have ${MAGE_HEALTH}. With none left you wake at the area's entrance, and keep all that you carry.`,
      },
    ],
  },
];
