export { KeyFields } from './key-fields.js';
export { MuteButton } from './mute-button.js';
export { SoundFields } from './sound-fields.js';
export { TouchStick } from './touch-stick.js';
