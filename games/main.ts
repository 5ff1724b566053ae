import { startApp } from 'tilewright/client';
import 'tilewright/client/styles.css';
import { coverOf } from './covers/index.js';
import './druids/look/druids.css';
import './quest/look/pictures.css';
import './skirmish/look/pictures.css';
import './wander/look/wander.css';

void startApp(document.body, {
  looks: [
    coverOf('druids', async () => (await import('./druids/look/index.js')).druidsLook),
    coverOf('skirmish', async () => (await import('./skirmish/look/index.js')).skirmishLook),
    coverOf('quest', async () => (await import('./quest/look/index.js')).questLook),
    coverOf('wander', async () => (await import('./wander/look/index.js')).wanderLook),
  ],
  worker: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
});
