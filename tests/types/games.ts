// Small games as a newcomer writes them. All of this compiles without a cast; mistakes.test.ts then spoils it a line at a time.
import { defineLook, mountBoard } from 'tilewright/client';
import {
  actorInRange,
  amount,
  anyTile,
  command,
  createMatch,
  defineGame,
  definePieces,
  event,
  field,
  health,
  hidden,
  initiative,
  integer,
  inventory,
  oneOf,
  option,
  ownActor,
  projectile,
  realTime,
  roundRobin,
  secret,
  simultaneous,
  tileInRange,
  tileInReach,
  weapon,
  type Command,
  type Tile,
  type World,
} from 'tilewright/engine';

type Card = 'bolt' | 'heal';

export const cards = defineGame({
  name: 'cards',
  seats: { min: 2, max: 2 },
  turns: roundRobin({ phases: ['draw', 'play'], points: 1 }),
  terrain: { felt: {} },
  actors: {},
  seatState: { hand: secret<Card[]>([]), life: integer(5, { min: 0 }) },
  state: { deck: hidden<Card[]>([]) },
  events: { played: event<{ card: Card }>('everyone') },
  setup(world) {
    world.state.deck = world.random.shuffle<Card>(['bolt', 'bolt', 'heal']);
  },
  commands: {
    draw: command({
      phase: 'draw',
      run(world) {
        const seat = world.seats[world.seat];
        seat.hand = [...seat.hand, ...world.state.deck.slice(0, 1)];
        world.state.deck = world.state.deck.slice(1);
      },
    }),
    play: command({
      phase: ['play'],
      choose: { card: option((board) => board.seats[board.seat].hand) },
      run(world, { card }) {
        if (card === 'heal') world.seats[world.seat].life++;
        world.emit('played', { card });
      },
    }),
  },
  onPhaseStart(world) {
    if (world.turn.phase === 'draw' && world.state.deck.length === 0) world.endPhase();
  },
  evaluate: (board, seat) => board.seats[seat].life,
  imagine(world) {
    world.state.deck = ['bolt'];
  },
});

export const noughts = defineGame({
  name: 'noughts',
  seats: { min: 2, max: 2 },
  turns: roundRobin({ points: 1 }),
  grid: 'square4',
  terrain: { paper: {} },
  actors: {},
  layers: { mark: oneOf([null, 0, 1]), owner: -1 },
  commands: {
    mark: command({
      choose: { at: anyTile({ refuse: (board, tile) => board.layers.owner.get(tile) >= 0 && 'It is taken.' }) },
      run: (world, { at }) => world.layers.owner.set(at, world.seat),
    }),
  },
  afterCommand(world) {
    if (world.tiles().every((tile) => world.layers.owner.get(tile) >= 0)) world.finish({ winners: [] });
  },
});

export const dice = defineGame({
  name: 'dice',
  seats: { min: 2, max: 4 },
  turns: simultaneous(),
  terrain: { track: {} },
  actors: { pawn: { fields: { home: field<Tile | null>(null) } } },
  state: { roll: 0 },
  commands: {
    bet: command({
      choose: { stake: amount({ max: (board) => board.state.roll + 1 }), on: option(['odd', 'even']) },
      run(world, { stake, on }) {
        world.state.roll = world.random.int(1, 6) + (on === 'odd' ? stake : 0);
      },
    }),
  },
  resolve: (_world, orders) => orders.forEach((order) => order.run()),
});

// No layers, state, seatState, settings or events.
export const squads = defineGame({
  name: 'squads',
  seats: { min: 2, max: 4 },
  turns: initiative({ points: 2 }),
  terrain: { grass: { cost: 1, opaque: false }, rock: { blocks: true } },
  actors: { archer: { pace: 3, sight: 5, fields: { arrows: 3, health: 2 } }, wall: { fields: { health: 9 } } },
  mapRecipe: { ground: 'grass', patches: { rock: 0.1 } },
  commands: {
    march: command({
      choose: { archer: ownActor('archer'), to: tileInReach('archer') },
      run: (world, { archer, to }) => world.walk(archer, to),
    }),
    shoot: command({
      points: 'all',
      choose: {
        shooter: ownActor('archer', { refuse: (_board, archer) => archer.arrows === 0 && 'No arrows.' }),
        target: actorInRange('shooter', { range: 3, refuse: (_board, target) => target.health > 5 && 'Too hard.' }),
      },
      run(world, { shooter, target }) {
        shooter.arrows -= world.seats[world.seat].points ?? 1;
        if (--target.health === 0) world.remove(target);
      },
    }),
    build: command({
      choose: {
        builder: ownActor(),
        site: tileInRange('builder', { refuse: (board, tile) => board.terrainAt(tile) === 'rock' && 'Too hard.' }),
      },
      run: (world, { site }) => world.spawn('wall', site, { health: 4 }),
    }),
  },
  onTurnEnd(world) {
    const rivals = world.actors({ kind: 'archer' }).filter(({ seat }) => !world.areAllies(seat, world.seat));
    if (rivals.length === 0) world.finish({ winners: [world.seat] });
  },
});

// In several files, with phases that the pieces know nothing of.
const pieces = definePieces({ terrain: { field: {} }, actors: { farmer: { pace: 2 } }, seatState: { gold: 0 } });
const pay = (world: World<typeof pieces>): void => void world.seats[world.seat].gold++;
const tax: Command<typeof pieces> = command({ phase: 'autumn', run: pay });
export const farms = defineGame({
  ...pieces,
  name: 'farms',
  seats: { min: 1, max: 2 },
  turns: roundRobin({ phases: ['spring', 'autumn'] }),
  commands: { tax, sow: command({ phase: 'spring', run: (world) => pay(world) }) },
  onTurnStart: pay,
});

export const look = defineLook({
  game: squads,
  art: { terrain: { rock: { icon: '⛰' } }, actors: { wall: { shape: 'square' } } },
  events: { removed: { effect: 'smoke' } },
  describeActor: (actor) => `${actor.kind} with ${actor.health}`,
});

const match = createMatch({ game: cards, teams: [0, 1] });
export const life: number = match.view(0).seats[0].life;
export const mounted = [
  mountBoard(document.body, { match }),
  mountBoard(document.body, { look, match: createMatch({ game: squads }) }),
];

// A trait with no fields in its type must not swallow the types of those beside it.
export const armed = defineGame({
  name: 'armed',
  seats: { min: 1, max: 1 },
  turns: realTime(),
  terrain: { grass: {} },
  actors: {
    drone: { speed: 1, traits: [health(3), inventory(), projectile()] },
    gunner: { traits: [weapon({ damage: 1, range: 1, reload: 1 }), { name: 'heat', fields: { heat: 0 } }] },
  },
  commands: {},
  onTick(world) {
    for (const drone of world.actors({ kind: 'drone' })) drone.health += Object.keys(drone.items).length;
    for (const gunner of world.actors({ kind: 'gunner' })) gunner.heat += 1;
  },
});
