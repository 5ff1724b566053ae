import { capitalised, type HelpSection } from 'tilewright/client';
import {
  DRUIDS,
  SHIFT_COST,
  SPELL_COSTS,
  SPELL_RANGE,
  type DruidKind,
  type Form,
  type Spell,
} from '../rules/pieces.js';

export const DRUID_HINTS: Readonly<Record<DruidKind, string>> = {
  guardian: 'One action: a step, or a blow at a neighbour.',
  hunter: 'One action: a step, or an arrow at exactly 2 tiles.',
  striker: 'Two actions, so it can step and then strike.',
  waywalker: 'Three actions, for steps and spells. It cannot attack.',
};

export const ANIMAL_HINTS: Readonly<Record<Exclude<Form, 'human'>, string>> = {
  wolf: 'Runs 4 steps, but cannot attack.',
  eagle: 'Flies up to 6 tiles over anything, and lands with an action to spare or swoops on a foe.',
  bear: 'Three actions, and each may kill. Only before the striker has moved.',
  turtle: 'Cannot move, and no attack harms it until your next turn.',
};

export const SPELLS: Readonly<Record<Spell, { name: string; hint: string }>> = {
  alterLand: {
    name: 'Alter land',
    hint: 'Raises land from the void, or sinks it. At 2 or 3 tiles, whoever stands there falls.',
  },
  alterObstacle: { name: 'Obstacle', hint: 'Grows or clears an obstacle on empty land.' },
  stealLand: { name: 'Steal land', hint: 'Makes empty land yours.' },
  bridge: { name: 'Bridge', hint: 'Fills any void, and needs no druid.' },
};

const kinds = Object.keys(DRUIDS) as DruidKind[];

export const help: readonly HelpSection[] = [
  {
    heading: 'The last to own land wins',
    items: [
      {
        icon: 'land',
        term: 'Claim',
        text: "Each step makes the land yours, a rival's too. All your druids may act each turn, in any order.",
      },
      {
        icon: 'mana',
        term: 'Spend',
        text: 'Each turn brings 2 mana for each land and 10 for each relic, unless the map says otherwise. What is left is lost; only an income under 5 is saved up.',
      },
      { icon: 'relics', term: 'Take relics', text: "Stand beside one and pick it. That ends the druid's turn." },
      {
        icon: 'strike',
        term: 'Strike first',
        text: "Every hit kills. A blow at a neighbour takes its tile and ends the druid's turn. Putting a rival out earns a bounty of mana.",
      },
    ],
  },
  {
    heading: 'Druids: recruit on your own land, ready next turn',
    items: kinds.map((kind) => ({
      icon: kind,
      term: `${capitalised(kind)}, ${DRUIDS[kind].cost} mana`,
      text: DRUID_HINTS[kind] + (kind === 'waywalker' ? ' Your only one is ready at once.' : ''),
    })),
  },
  {
    heading: `Animal forms: ${SHIFT_COST} mana, for one turn`,
    items: kinds.map((kind) => {
      const { animal } = DRUIDS[kind];
      return { icon: animal, term: `${capitalised(kind)} to ${animal}`, text: ANIMAL_HINTS[animal] };
    }),
  },
  {
    heading: `Spells: a waywalker's reach ${SPELL_RANGE} tiles, for one action`,
    items: (Object.keys(SPELLS) as Spell[]).map((spell) => ({
      icon: spell,
      term: `${SPELLS[spell].name}, ${SPELL_COSTS[spell]} mana`,
      text: SPELLS[spell].hint,
    })),
  },
];
