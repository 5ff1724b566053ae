import {
  actorInRange,
  areaAt,
  collectable,
  command,
  defineGame,
  inventory,
  ownActor,
  pickUp,
  roundRobin,
  scoreOf,
  story,
  storyOf,
  type AnyActor,
  type Board,
  type Pieces,
  type Tile,
  type World,
} from 'tilewright/engine';
import vaultMap from '../../maps/vault.json' with { type: 'json' };

const ANYWHERE = { min: 0, max: Infinity };

const isInRoom = <D extends Pieces>(board: Board<D>, hero: Tile, tile: Tile): boolean =>
  areaAt(board, tile) === areaAt(board, hero);

/** Always the same tile beside a thing, the lowest first: the fewer places the hero stands on, the smaller the export. */
function besideOf<D extends Pieces>(
  board: Board<D>,
  hero: AnyActor,
  thing: Tile,
  side: 'near' | 'far',
): Tile | undefined {
  const tiles = board.playground.neighbours(thing).sort((a, b) => b.y - a.y || a.x - b.x);
  const canReach = (tile: Tile): boolean =>
    isInRoom(board, hero, tile) === (side === 'near') && !!board.pathTo(hero, tile);
  return tiles.find(canReach);
}

function walk<D extends Pieces>(world: World<D>, hero: AnyActor, to: Tile | undefined): void {
  if (to) world.walk(hero, to);
  world.face(hero, { x: hero.x, y: hero.y + 2 });
  world.endTurn();
}

/** Point and click: the hero walks up to a thing in the room, and the map's triggers say what comes of it. */
export default defineGame({
  name: 'vault',
  source: import.meta.url,
  seats: { min: 1, max: 1 },
  turns: roundRobin(),
  grid: 'square4',
  story: story(),
  terrain: {
    floor: {},
    boards: {},
    carpet: {},
    wall: { blocks: true },
    torch: { blocks: true },
    shelf: { blocks: true },
    barrel: { blocks: true },
    water: { blocks: true },
    gold: { blocks: true },
  },
  actors: {
    hero: { traits: [inventory()] },
    item: { traits: [collectable()] },
    arch: { solid: false },
    door: {},
    prop: { fields: { isOn: false } },
    treasure: {},
  },
  commands: {
    take: command({
      choose: { hero: ownActor('hero'), item: actorInRange('hero', { kinds: 'item', side: 'any', range: ANYWHERE }) },
      refuse: (board, { hero, item }) =>
        !(isInRoom(board, hero, item) && board.pathTo(hero, item)) && 'It is out of reach.',
      run(world, { hero, item }) {
        walk(world, hero, { x: item.x, y: item.y });
        pickUp(world, hero, item);
      },
    }),
    use: command({
      choose: {
        hero: ownActor('hero'),
        thing: actorInRange('hero', { kinds: ['door', 'prop', 'treasure'], side: 'any', range: ANYWHERE }),
      },
      refuse: (board, { hero, thing }) => !besideOf(board, hero, thing, 'near') && 'It is out of reach.',
      run(world, { hero, thing }) {
        walk(world, hero, besideOf(world, hero, thing, 'near'));
        world.story.use(hero, { target: thing });
        if (thing.kind === 'treasure') world.finish({ winners: [hero.seat] });
      },
    }),
    cross: command({
      choose: { hero: ownActor('hero'), arch: actorInRange('hero', { kinds: 'arch', side: 'any', range: ANYWHERE }) },
      refuse: (board, { hero, arch }) =>
        !(besideOf(board, hero, arch, 'near') && besideOf(board, hero, arch, 'far')) && 'It leads nowhere from here.',
      run: (world, { hero, arch }) => walk(world, hero, besideOf(world, hero, arch, 'far')),
    }),
  },
  // For bots, a flag that counts (the bells rung so far) is progress too.
  evaluate: (board, seat) =>
    Object.values(storyOf(board).flags).reduce<number>(
      (sum, flag) => sum + (Number(flag) || 0),
      3 * scoreOf(board, seat),
    ),
  mapRecipe: {
    patches: { wall: 0.1, water: 0.05 },
    border: 'wall',
    start: [{ kind: 'hero' }],
    scatter: [{ kind: 'treasure', per: 200 }],
    passable: ['door'],
  },
  maps: { vault: vaultMap },
});
