import type { Show } from 'tilewright/client';
import {
  actorIn,
  areaAt,
  flagOf,
  storyOf,
  SUBTILES,
  teamScore,
  type ActorView,
  type GameEvent,
  type View,
} from 'tilewright/engine';
import { all, column, row, sprite, text } from 'tilewright/stage';
import { MAGE_HEALTH, type Quest } from '../../rules/pieces.js';
import { describeItem } from '../hero.js';
import { file, framed, GOLD, lettering, SERIF } from './parts.js';

/** How long a line stays: at least, and for each of its characters. */
const [LINE_MS, CHARACTER_MS] = [1800, 45];
/** Online there is no opening, so a match this young tells its lines on the board. */
const YOUNG_TICKS = 100;
/** In pixels. */
const [GOAL_WIDTH, STATUS_ROOM, STICK_ROOM] = [210, 115, 80];
/** In tiles. */
const [TOP_ROWS, DROP] = [4, 2.9];

type Mage = ActorView<Quest, 'mage'>;

function mageIn({ actors, seat }: View<Quest>): Mage | undefined {
  const mages = actors.filter((actor) => actor.kind === 'mage');
  return mages.find((mage) => mage.seat === seat) ?? mages.at(0);
}

const over = ({ cx = 0, cy = 0 }: ActorView<Quest>): { x: number; y: number } => ({
  x: cx / SUBTILES,
  y: cy / SUBTILES - 1.3,
});

/** Near an area's top, a line would cover the hearts and the goal. There it goes under the speaker and whoever listens. */
function beside(view: View<Quest>, speaker: ActorView<Quest>): { x: number; y: number; handle: 'top' | 'bottom' } {
  const { x, y } = over(speaker);
  const isNearTop = speaker.y - (areaAt(view, speaker)?.y ?? 0) < TOP_ROWS;
  return isNearTop ? { x, y: y + DROP, handle: 'top' } : { x, y, handle: 'bottom' };
}

function showStatus(show: Show<Quest>): () => void {
  const { stage } = show;
  const hearts = Array.from({ length: MAGE_HEALTH }, () => sprite({ image: file('scenes/heart-full'), width: 26 }));
  const health = row({ name: 'hearts', gap: 1 }, hearts);
  const goal = lettering({ name: 'goal', size: 14, announce: true });
  const score = lettering({ name: 'score', size: 22, colour: GOLD });
  const icon = sprite({ image: file('icons/score'), width: 26, label: 'Score' });
  stage.add(column({ align: 'top-left', offset: { x: 10, y: 8 }, gap: 3, items: 'start' }, [health, goal]));
  stage.add(row({ align: 'top-right', offset: { x: -12, y: 6 }, gap: 5 }, [icon, score]));
  return () => {
    const { view } = show;
    const left = mageIn(view)?.health ?? 0;
    hearts.forEach((heart, place) => (heart.image = file(`scenes/heart-${place < left ? 'full' : 'empty'}`)));
    health.label = `${left} of ${MAGE_HEALTH} hearts`;
    goal.text = String(flagOf(view, 'goal') || '');
    goal.maxWidth = Math.min(GOAL_WIDTH, stage.size.width - 110);
    score.text = String(teamScore(view, view.seat ?? 0));
  };
}

function showAreas(show: Show<Quest>): () => void {
  const { stage, mixer } = show;
  const style = { font: SERIF, textAlign: 'center', maxWidth: '90%', opacity: 0, announce: true } as const;
  const title = stage.add(lettering({ name: 'area', handle: 'center', ...style }));
  return () => {
    const mage = mageIn(show.view);
    const name = (mage && areaAt(show.view, mage)?.name) ?? '';
    if (name === title.text) return;
    if (title.text) mixer.play('area');
    const { width, height } = stage.size;
    const align = { x: 0.5, y: Math.max(0.2, Math.min(0.45, STATUS_ROOM / height)) };
    Object.assign(title, { text: name, opacity: 1, align, size: Math.min(30, width / 14) });
    void stage.tweens
      .wait(1800, { name: 'area' })
      .then((hasEnded) => hasEnded && stage.tweens.to(title, { opacity: 0 }, { name: 'area', duration: 700 }));
  };
}

/** Lines stand by whoever says them, if that is in the same area; else at the foot of the screen. */
function showSpeech(show: Show<Quest>): (line: string, by?: number | null) => void {
  const { stage } = show;
  const words = text({ name: 'words', size: 15, textAlign: 'center' });
  const bubble = stage.add(framed({ name: 'speech', handle: 'bottom', keepInside: 8, visible: false }, [words]));
  return (line, by) => {
    const { view } = show;
    const [speaker, mage] = [actorIn(view, by ?? 0), mageIn(view)];
    const isHere = speaker && mage && areaAt(view, speaker) === areaAt(view, mage);
    const place = isHere
      ? { pin: 'world', align: undefined, ...beside(view, speaker) }
      : {
          pin: 'window',
          handle: 'bottom',
          align: { x: 0.5, y: 0.86 },
          x: 0,
          y: matchMedia('(pointer: coarse) and (orientation: portrait)').matches ? -STICK_ROOM : 0,
        };
    Object.assign(words, { text: line, maxWidth: Math.min(isHere ? 260 : 460, stage.size.width - 70) });
    Object.assign(bubble, { ...place, visible: true, scale: 0.8 });
    stage.tweens.to(bubble, { scale: 1 }, { name: 'bubble', duration: 220, ease: 'outBack' });
    void stage.tweens
      .wait(LINE_MS + CHARACTER_MS * line.length, { name: 'speech' })
      .then((hasEnded) => hasEnded && (bubble.visible = false));
  };
}

function float({ stage }: Show<Quest>, from: ActorView<Quest>, words: string): void {
  const note = stage.add(
    lettering({ text: words, size: 17, colour: GOLD, pin: 'world', handle: 'bottom', ...over(from) }),
  );
  const rise = stage.tweens.to(note, { offset: { x: 0, y: -28 } }, { duration: 900 });
  void all(rise, stage.tweens.wait(900)).then(() => note.remove());
}

export function overlay(show: Show<Quest>): void {
  const updates = [showStatus(show), showAreas(show)];
  const say = showSpeech(show);

  function tell(event: GameEvent<Quest>): void {
    const { view } = show;
    const scorer =
      event.type === 'scored' && view.actors.find(({ kind, seat }) => kind === 'mage' && seat === event.seat);
    if (scorer) float(show, scorer, `${event.points > 0 ? '+' : ''}${event.points}`);
    else if (event.type === 'shrugged' && event.seat === view.seat) say('Nothing happens.');
    else if (event.type === 'fell' && event.actor === mageIn(view)?.id)
      say('You wake at the entrance, bruised but whole.');
    else if (event.type === 'gained' && event.actor === mageIn(view)?.id && mageIn(view)?.items[event.item]) {
      const { label, hint = '' } = describeItem(event.item, view);
      say(`${label}. ${hint}`);
    }
  }
  show.watch((events) => {
    for (const update of updates) update();
    events.forEach(tell);
    const lines = events.filter((event) => event.type === 'said');
    if (lines.length > 0) say(lines.map((line) => line.text).join(' '), lines[0].actor);
  });
  for (const update of updates) update();
  const { opening } = storyOf(show.view);
  if (!show.hasOpened && opening.length > 0 && (show.view.turn.tick ?? 0) < YOUNG_TICKS) say(opening.join(' '));
}
