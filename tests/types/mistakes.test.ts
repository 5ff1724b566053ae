import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';

/** What stands in games.ts, what is put in its place, and what the first error must say. */
const MISTAKES = [
  ['gunner.heat += 1', 'gunner.readyAt += 1', "'readyAt' does not exist"],
  ["phase: 'draw',", "phase: 'drew',", `'"drew"' is not assignable`],
  ["phase: ['play']", "phase: ['paly']", `'"paly"' is not assignable`],
  ["phase === 'draw'", "phase === 'drow'", 'have no overlap'],
  ["phases: ['draw'", "phase: ['draw'", "Did you mean to write 'phases'"],
  ['seat.hand = [...seat.hand, ...world.state.deck.slice(0, 1)]', "seat.hand.push('bolt')", "'push' does not exist"],
  ['world.state.deck.slice(1)', 'world.state.dekc.slice(1)', "'dekc' does not exist"],
  ["card === 'heal'", "card === 'hael'", 'have no overlap'],
  ["emit('played'", "emit('plaied'", `'"plaied"' is not assignable`],
  ["'played', { card }", "'played', { crad: card }", "'crad' does not exist"],
  ["event<{ card: Card }>('everyone')", 'event<{ card: Card }>()', 'Expected 1 arguments'],
  ['onPhaseStart(world)', 'onPhaseStrat(world: never)', "Did you mean to write 'onPhaseStart'"],
  ['setup(world)', 'async setup(world)', 'A rule cannot be async'],
  ['run(world, { card })', 'async run(world, { card })', 'A rule cannot be async'],
  ['board.seats[seat].life,', 'board.seats[seat].life > 0,', "'boolean' is not assignable to type 'number'"],
  ['board.seats[seat].life,', 'board.seats[seat].life++,', 'read-only'],
  ["deck = ['bolt']", "deck = ['blot']", `'"blot"' is not assignable`],
  ['roundRobin({ points: 1 })', 'roundRobin', 'TurnOrder'],
  ["grid: 'square4'", "grid: 'square'", `Did you mean '"square4"'`],
  ['board.layers.owner', 'board.layers.ownr', "Did you mean 'owner'"],
  ['set(at, world.seat)', "set(at, 'x')", "'string' is not assignable to parameter of type 'number'"],
  [">= 0 && 'It is taken.'", '>= 0', "'boolean' is not assignable to type 'Reason'"],
  ['finish({ winners: [] })', 'finish({ winner: 0 })', "Did you mean to write 'winners'"],
  ["on === 'odd'", "on === 'od'", 'have no overlap'],
  ['amount({ max: (board) => board.state.roll + 1 })', 'amount({ min: 1 })', "'max' is missing"],
  ['state: { roll: 0 }', 'state: { roll: 0, rolls: [1] }', "'number[]' is not assignable"],
  ['seats: { min: 2, max: 4 }', 'seats: 2', "'number' is not assignable"],
  ['cost: 1, opaque: false', 'cost: 1, opaqe: false', 'UnknownKey<"opaqe">'],
  ['pace: 3, sight: 5', 'pace: 3, sigth: 5', 'UnknownKey<"sigth">'],
  ['pace: 3, sight: 5', "pace: '3', sight: 5", "'string' is not assignable to type 'number'"],
  ["ownActor('archer'),", "ownActor('archr'),", `'"archr"' is not assignable`],
  ["ownActor('archer'),", 'ownActor,', 'Choice<'],
  ["tileInReach('archer')", "tileInReach('acher')", `'"acher"' is not assignable to type '"archer"'`],
  ["actorInRange('shooter'", "actorInRange('archer'", `'"archer"' is not assignable to type '"shooter"'`],
  ["tileInRange('builder'", "tileInRange('site'", `'"site"' is not assignable to type '"builder"'`],
  ['{ range: 3,', '{ rang: 3,', "Did you mean to write 'range'"],
  ['{ archer, to }) =>', '{ archer, too }) =>', "'too' does not exist"],
  ["points: 'all'", "points: 'al'", `'"al"' is not assignable`],
  ['archer.arrows === 0', 'archer.arows === 0', "Did you mean 'arrows'"],
  ['--target.health', '--target.arrows', "'arrows' does not exist"],
  ['world.remove(target)', 'target.x++', 'read-only'],
  ['world.remove(target)', "world.emit('died', {})", `'"died"' is not assignable`],
  ['world.remove(target)', 'world.state.kills++', "'kills' does not exist on type 'Values<None>'"],
  ["=== 'rock' &&", "=== 'rok' &&", 'have no overlap'],
  ["spawn('wall'", "spawn('wal'", `'"wal"' is not assignable`],
  ['{ health: 4 }', '{ helth: 4 }', "Did you mean to write 'health'"],
  ["{ kind: 'archer' }", "{ kind: 'archers' }", `'"archers"' is not assignable`],
  ["ground: 'grass'", "grund: 'grass'", "Did you mean to write 'ground'"],
  ["sow: command({ phase: 'spring', run: (world) => pay(world) })", 'sow: { run: pay }', 'Command<'],
  ['{ rock: { icon', '{ rok: { icon', "'rok' does not exist"],
  ['{ wall: { shape', '{ wal: { shape', "'wal' does not exist"],
  ['{ removed: {', '{ remved: {', "'remved' does not exist"],
  ['with ${actor.health}', 'with ${actor.helth}', "'helth' does not exist"],
];

const source = readFileSync(join(import.meta.dirname, 'games.ts'), 'utf8');
const parts = source.split(
  /\n(?=export const (?:cards|noughts|dice|squads|look) |\/\/ A trait|\/\/ In several|const match)/,
);

/** The imports and the one game that holds the text, which is quicker to check than the whole file. */
function spoil([right, wrong]) {
  const part = parts.find((each) => each.includes(right));
  const needed = part.includes('game: squads') ? parts.filter((each) => each.includes('const squads')) : [];
  return [parts[0], ...needed, part.replace(right, () => wrong)].join('\n');
}

let errorsIn;
// With no `paths`, 'tilewright/…' is the built package.
beforeAll(() => {
  const texts = [source, ...MISTAKES.map(spoil)];
  const names = texts.map((_, index) => join(import.meta.dirname, `case-${index}.ts`).replaceAll('\\', '/'));
  const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [], noEmit: true };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => texts[names.indexOf(name)] ?? readFile(name);
  const program = ts.createProgram(names, options, host);
  errorsIn = (index) =>
    program
      .getSemanticDiagnostics(program.getSourceFile(names[index]))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
});

test('games as a newcomer writes them compile', () => expect(errorsIn(0)).toEqual([]));

test.each(MISTAKES.map(([, wrong, message], index) => [wrong, message, index + 1]))(
  '%s is a type error',
  (_wrong, message, index) => expect(errorsIn(index)[0] ?? 'No error').toContain(message),
);
