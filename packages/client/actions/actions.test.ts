import { afterEach, expect, test, vi } from 'vitest';
import { Actions, keyLabel } from './index.js';
import { sidesOf } from './stick.js';

const MAP = { jump: { label: 'Jump', keys: ['Space', 'KeyJ'] }, use: { label: 'Use', keys: ['KeyE'] } };
const keysIn = (actions) => actions.names.map((name) => actions.keysOf(name));

function storing(text) {
  const localStorage = { getItem: () => text, setItem: (_, value) => (text = value), removeItem: () => (text = null) };
  vi.stubGlobal('window', { localStorage });
  return () => new Actions(MAP, { storageKey: 'test' });
}
afterEach(() => vi.unstubAllGlobals());

test('an action is pressed and released once, and not after its signal aborts', () => {
  const [heard, leaving] = [[], new AbortController()];
  const actions = new Actions(MAP, { signal: leaving.signal });
  for (const change of ['press', 'release']) actions.on(change, (name) => heard.push(`${change} ${name}`));
  for (const isDown of [true, true, false, false]) actions.hold('jump', isDown);
  leaving.abort();
  actions.hold('use', true);
  expect([heard, actions.isDown('use')]).toEqual([['press jump', 'release jump'], false]);
});

test('a rebound key leaves its old action, and is kept until a reset', () => {
  const open = storing(null);
  open().rebind('use', ['KeyJ']);
  expect(keysIn(open())).toEqual([['Space'], ['KeyJ']]);
  open().resetBindings();
  expect(keysIn(open())).toEqual([['Space', 'KeyJ'], ['KeyE']]);
});

test.each(['{', '7', '"text"', '{"jump":"KeyA","use":[3],"gone":["KeyE"]}'])('stored %s is ignored', (text) => {
  expect(keysIn(storing(text)())).toEqual([['Space', 'KeyJ'], ['KeyE']]);
});

test('mistakes are named', () => {
  const binding = (more) => () => new Actions({ go: { label: 'Go', ...more } });
  expect(binding({ keys: ['w'] })).toThrow('"go" has the key "w"');
  expect(binding({ pad: ['cross'] })).toThrow('"go" has the pad button "cross"; use a, b,');
  expect(binding({ pointer: ['wheel'] })).toThrow('"go" has the pointer button "wheel"');
  expect(() => new Actions(MAP).isDown('fly')).toThrow('There is no action "fly" (known: jump, use).');
});

test('a stick has a dead zone and eight equal sectors', () => {
  const at = (degrees) => sidesOf(Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)).join(' ');
  expect([22, 23, 67, 68, 180, 225].map(at)).toEqual(['right', 'down right', 'down right', 'down', 'left', 'up left']);
  expect(sidesOf(0.2, -0.2)).toEqual([]);
});

test('keys have plain names where the layout is unknown', () => {
  const labels = { KeyW: 'W', Digit1: '1', ArrowLeft: '←', ShiftLeft: 'Left Shift', Numpad4: 'Numpad 4', F10: 'F10' };
  expect(Object.keys(labels).map(keyLabel)).toEqual(Object.values(labels));
});
