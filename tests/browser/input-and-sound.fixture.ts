// A mixer, actions and their fields on a page, with a meter on what reaches the speakers.
import 'tilewright/client/styles.css';
import { Fragment, h, render } from 'preact';
import * as druids from '../../games/druids/look/sounds.js';
import * as quest from '../../games/quest/look/sounds.js';
import * as skirmish from '../../games/skirmish/look/sounds.js';
import { Actions } from '../../packages/client/actions/index.js';
import { Dialog } from '../../packages/client/screens/parts/dialog.js';
import { KeyFields, MuteButton, SoundFields, TouchStick } from '../../packages/client/screens/settings/index.js';
import { Mixer } from '../../packages/client/sound/index.js';
import { load } from '../../packages/client/sound/load.js';

export const seen = { heard: [], contexts: [], sources: [], polls: 0, clicks: 0 };
export const pads = [];
let meter;

const { connect } = AudioNode.prototype;
AudioNode.prototype.connect = function (target) {
  if (this instanceof AudioBufferSourceNode) seen.sources.push(this);
  if (target instanceof AudioDestinationNode) {
    seen.contexts.push(this.context);
    meter = connect.call(this, new AnalyserNode(this.context, { fftSize: 4096, smoothingTimeConstant: 0 }));
  }
  return connect.call(this, target);
};
navigator.getGamepads = () => (seen.polls++, pads);
// A French keyboard.
Object.defineProperty(navigator, 'keyboard', {
  value: {
    getLayoutMap: async () =>
      new Map([
        ['KeyW', 'z'],
        ['KeyA', 'q'],
      ]),
  },
});

const PITCHES = { low: 300, high: 1200, calm: 2500, wild: 4000 };
const held = (name) => ({ pitch: PITCHES[name], ms: 30_000, decay: 0, volume: 0.2 });
const BLASTS = Array.from({ length: 40 }, (_, index) => [
  `blast${index}`,
  { pitch: 300, ms: 1000, decay: 0, volume: 1 },
]);
const DIRECTIONS = { up: 'up', down: 'down', left: 'left', right: 'right' };
export let mixer;
export let actions;

export function start(more = {}) {
  mixer = new Mixer({
    sounds: { low: held('low'), high: held('high'), ...Object.fromEntries(BLASTS), ...more },
    music: { calm: { ...held('calm'), ms: 2000 }, wild: { ...held('wild'), ms: 2000 } },
  });
  actions = new Actions(
    {
      up: { label: 'Walk up', keys: ['KeyW', 'ArrowUp'], pad: ['left-up', 'dpad-up'] },
      down: { label: 'Walk down', keys: ['KeyS', 'ArrowDown'], pad: ['left-down'] },
      left: { label: 'Walk left', keys: ['KeyA', 'ArrowLeft'], pad: ['left-left'] },
      right: { label: 'Walk right', keys: ['KeyD', 'ArrowRight'], pad: ['left-right'] },
      jump: { label: 'Jump', keys: ['Space'], pad: ['a'], pointer: ['right'] },
    },
    { storageKey: 'test', element: document.documentElement },
  );
  actions.on('press', (name) => seen.heard.push(`+${name}`));
  actions.on('release', (name) => seen.heard.push(`-${name}`));
  show(false);
}

export function stop() {
  render(null, document.body);
  mixer.close();
  actions.close();
}

function show(hasMenu) {
  const fields = [h(SoundFields, { mixer }), h(KeyFields, { actions })];
  const parts = [
    h('button', { onClick: () => seen.clicks++ }, 'Count'),
    h('button', { onClick: () => show(true) }, 'Menu'),
    h(MuteButton, { mixer }),
    h('input', { 'aria-label': 'Chat' }),
    h(TouchStick, { actions, directions: DIRECTIONS }),
    hasMenu && h(Dialog, { title: 'Menu', onClose: () => show(false) }, ...fields),
  ];
  render(h(Fragment, null, ...parts), document.body);
}

export const direction = () => actions.direction(DIRECTIONS);
const peakOf = (samples) => samples.reduce((peak, value) => Math.max(peak, Math.abs(value)), 0);

/** The names of the test tones that sound now. */
export function audible() {
  const decibels = new Float32Array(meter.frequencyBinCount);
  meter.getFloatFrequencyData(decibels);
  const binOf = (hertz) => Math.round((hertz * meter.fftSize) / meter.context.sampleRate);
  return Object.keys(PITCHES).filter((name) => decibels[binOf(PITCHES[name])] > -60);
}

export function peak() {
  const samples = new Float32Array(meter.fftSize);
  meter.getFloatTimeDomainData(samples);
  return peakOf(samples);
}

export function setHidden(value) {
  Object.defineProperty(document, 'hidden', { value, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

export async function measureShipped(kind) {
  const rows = [];
  for (const [game, look] of Object.entries({ druids, skirmish, quest })) {
    for (const [name, source] of Object.entries(look[kind])) {
      const buffer = await load(source, undefined, new AbortController().signal);
      const samples = buffer.getChannelData(0);
      const rms = Math.sqrt(samples.reduce((sum, value) => sum + value * value, 0) / samples.length);
      const seam = Math.abs(samples[0] - samples.at(-1));
      rows.push({ name: `${game} ${name}`, seconds: buffer.duration, peak: peakOf(samples), rms, seam });
    }
  }
  return rows;
}

// Done as the page loads, since Playwright's calls into a page count as gestures.
if (location.search !== '?idle') {
  document.body.className = 'tw-app';
  start();
  mixer.play('low');
  mixer.playMusic('calm', { fadeMs: 0 });
  seen.contextsAtLoad = seen.contexts.length;
}
