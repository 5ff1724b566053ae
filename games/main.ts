import { startApp } from 'tilewright/client';
import 'tilewright/client/styles.css';
import './druids/look/druids.css';
import { druidsLook } from './druids/look/index.js';

void startApp(document.body, { looks: [druidsLook] });
