import { startApp } from 'tilewright/client';
import 'tilewright/client/styles.css';
import './druids/look/druids.css';
import { druidsLook } from './druids/look/index.js';
import { questLook } from './quest/look/index.js';
import './quest/look/pictures.css';
import { skirmishLook } from './skirmish/look/index.js';
import './skirmish/look/pictures.css';
import { wanderLook } from './wander/look/index.js';
import './wander/look/wander.css';

void startApp(document.body, {
  looks: [druidsLook, skirmishLook, questLook, wanderLook],
  worker: () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
});
