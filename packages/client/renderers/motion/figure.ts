import { FACINGS, sizeOf, SUBTILES, type ActorView, type Facing, type Point, type Size } from 'tilewright/engine';
import type { Stance } from '#engine';
import type { Picture } from '../../scene/art.js';
import type { Live } from '../../scene/scene.js';
import type { Pose } from '../dom/board-data.js';
import type { Cutout } from '../pictures/cutouts.js';
import type { Role } from '../pictures/plain.js';
import type { Scenery } from '../pictures/scenery.js';
import type { Outfit } from '../pictures/wardrobe.js';
import { framesAt } from './flipbook.js';
import { ACT_MS, FLINCH_MS } from './timing.js';
import type { Trails } from './trails.js';

/** In tile widths. A longer move in one tick is no walk. */
const LONGEST_STRIDE = 3;
const STEPS_PER_MS = 0.0042;
const SETTLE_MS = 120;
/** In tile widths a frame. Less than this is a correction, and no walk. */
const SLOWEST_LED_WALK = 0.02;

const depthOf = (role: Role, y: number): number => (role === 'missile' ? y + 1 : role === 'item' ? y - 0.5 : y);

/** Close to sin(πx) for x from 0 up, and far cheaper. */
function wave(x: number): number {
  const phase = x - 2 * Math.floor(x / 2) - 1;
  return -4 * phase * (1 - Math.abs(phase));
}

/** A frame's time, which is the same for all figures. */
interface FrameTime {
  readonly now: number;
  /** Since the frame before. */
  readonly ms: number;
  /** In ticks and fractions. */
  readonly moment: number;
  readonly isCalm: boolean;
}

/** An actor as it is on screen at this moment. Lengths are on the plane. */
export class Figure {
  x = 0;
  y = 0;
  depth = 0;
  /** How its body is moved from its place, and by how many radians it leans. */
  swayX = 0;
  swayY = 0;
  tilt = 0;
  /** Where it is heading on screen, in radians clockwise from east. */
  angle = 0;
  isMirrored = false;
  /** From 0 to 1: how much it walks, how far it has vanished, and what is left of a lunge and of a hit. */
  gait = 0;
  fade = 0;
  lunge = 0;
  flinch = 0;
  /** While it is in the air: how high. */
  lift: number | undefined;
  isCollected = false;
  facing: Facing = 's';
  pose: Pose = 'idle';
  /** Its outfit's cutouts, each at its present frame. */
  frames: readonly Cutout[];
  /** When one of those gives way to the next. */
  nextFrameAt = Infinity;
  /** Shows it somewhere else than on its trail. */
  lead: Live['lead'];
  health: number | undefined;
  progress: number | undefined;
  isSelected = false;
  isRemembered = false;
  /** While an effect moves or fades it. */
  isBorrowed = false;
  /** The ticks between which it is on screen. */
  enters = -Infinity;
  leaves = Infinity;
  outfit: Outfit;
  readonly id: number;
  readonly role: Role;
  readonly footprint: Size;
  /** Its footprint's bounding box. */
  readonly extent: Size;
  readonly trail: number;
  private pictures: readonly Picture[] | undefined;
  private stride: number;
  private posedAt = 0;

  constructor(
    public actor: ActorView,
    private readonly scenery: Scenery,
    private readonly trails: Trails,
  ) {
    this.id = actor.id;
    this.trail = trails.claim();
    this.role = scenery.wardrobe.roleOf(actor.kind);
    this.footprint = sizeOf(scenery.kinds[actor.kind] ?? {});
    this.extent = scenery.geometry.extentOf(this.footprint);
    this.pictures = scenery.art?.actor?.(actor);
    this.outfit = scenery.wardrobe.outfit(actor, this.pictures);
    // So that a crowd does not march in step.
    this.stride = (actor.id % 97) / 97;
    this.frames = this.outfit.cutouts;
    this.face(actor.facing);
    this.become(actor);
    this.jump();
  }

  /** Takes on all of an actor's new state but its place. */
  become(actor: ActorView): void {
    const { art, wardrobe } = this.scenery;
    const pictures = art?.actor?.(actor);
    const health = art?.health?.(actor);
    if (pictures !== this.pictures || actor.seat !== this.actor.seat)
      this.frames = (this.outfit = wardrobe.outfit(actor, pictures)).cutouts;
    if (actor.facing !== this.actor.facing) this.face(actor.facing);
    if (health !== undefined && this.health !== undefined && health < this.health) this.flinch = 1;
    this.actor = actor;
    this.pictures = pictures;
    this.health = health;
    this.progress = art?.progress?.(actor);
    this.isRemembered = actor.remembered === true;
  }

  /** Puts it where its actor is, at once. */
  jump(): void {
    this.putAt(this.destination());
  }

  putAt({ x, y }: Point): void {
    this.trails.reset(this.trail, x, y);
    this.x = x;
    this.y = y;
  }

  /** Lets it get to where its actor is between two ticks. */
  glide(from: number, to: number): void {
    const { x, y } = this.destination();
    const distance = this.trails.distanceTo(this.trail, x, y);
    if (distance > LONGEST_STRIDE * Math.max(1, to - from)) this.jump();
    else if (distance > 0) this.trails.extend(this.trail, x, y, from, to);
  }

  /** Moves on to a frame. Says whether it wants the very next one. */
  advance(time: FrameTime): boolean {
    const { trails, role } = this;
    const { isLive } = this.scenery;
    const isUnderWay = trails.seek(this.trail, time.moment);
    const led = this.lead && this.ledPlace(this.lead);
    const { x, y } = led ?? trails;
    const across = x - this.x;
    const down = y - this.y;
    const hasMoved =
      led && !led.isSettled && !led.heading ? Math.hypot(across, down) > SLOWEST_LED_WALK : across !== 0 || down !== 0;
    this.x = x;
    this.y = y;
    this.depth = depthOf(role, y);
    if (this.flinch > 0) this.flinch = time.isCalm ? 0 : Math.max(0, this.flinch - time.ms / FLINCH_MS);
    if (this.lunge > 0) this.lunge = Math.max(0, this.lunge - time.ms / ACT_MS);
    if (role === 'unit' && isLive) this.sway(hasMoved, time);
    else if (role === 'missile' && hasMoved) this.angle = Math.atan2(down, across);
    this.strikePose(isLive ? this.gait > 0 : this.isBorrowed, time);
    return isUnderWay || led?.isSettled === false || this.gait > 0 || this.lunge > 0 || this.flinch > 0;
  }

  /** Stands as a cutscene has it, with nothing left of earlier frames. */
  hold({ x, y, lift, rotation, opacity, facing, pose }: Omit<Stance, 'actor' | 'fields'>, ms: number): void {
    const { actor, footprint, role } = this;
    const middle =
      actor.cx === undefined ? { x: x + (footprint.width - 1) / 2, y: y + (footprint.height - 1) / 2 } : { x, y };
    const place = this.scenery.geometry.amongCentres(middle);
    const msInPose = pose === 'acting' ? ms % (2 * ACT_MS) : ms;
    Object.assign(this, place, { pose, posedAt: 0, isMirrored: false, stride: ms * STEPS_PER_MS, fade: 1 - opacity });
    this.depth = depthOf(role, place.y);
    this.gait = Number(pose === 'walking');
    this.flinch = Number(pose === 'hit');
    this.lunge = pose === 'acting' ? 1 - msInPose / (2 * ACT_MS) : 0;
    this.lift = pose === 'jumping' ? 0 : undefined;
    this.face(facing);
    const time = { now: msInPose, ms: 0, moment: 0, isCalm: false };
    this.sway(pose === 'walking', time);
    this.strikePose(pose === 'walking', time);
    this.swayY -= lift;
    this.tilt += (rotation * Math.PI) / 180;
  }

  private ledPlace(lead: NonNullable<Live['lead']>): ReturnType<typeof lead.place> {
    const { geometry } = this.scenery;
    const led = lead.place(geometry.fromPlane(this.trails), performance.now());
    if (led.heading) this.face(led.heading);
    else if (led.isSettled) this.face(this.actor.facing);
    return { ...led, ...geometry.toPlane(led) };
  }

  private strikePose(isWalking: boolean, time: FrameTime): void {
    const pose =
      this.lift !== undefined
        ? 'jumping'
        : this.flinch > 0
          ? 'hit'
          : this.lunge > 0
            ? 'acting'
            : isWalking
              ? 'walking'
              : 'idle';
    if (pose !== this.pose) this.posedAt = time.now;
    this.pose = pose;
    if (this.outfit.isAnimated) this.turnPages(time);
  }

  private turnPages({ now, isCalm }: FrameTime): void {
    const { scenery, outfit, posedAt } = this;
    const { frames, msUnchanged } = framesAt(scenery.cutouts, outfit.cutouts, this, now - posedAt, isCalm);
    this.frames = frames;
    this.nextFrameAt = now + msUnchanged;
  }

  private sway(isWalking: boolean, { ms, isCalm }: FrameTime): void {
    this.gait = isWalking ? Math.min(1, this.gait + ms / SETTLE_MS) : Math.max(0, this.gait - ms / SETTLE_MS);
    this.stride += ms * STEPS_PER_MS;
    const swing =
      this.gait === 0 || isCalm || this.outfit.isAnimated ? 0 : (wave(this.stride) * this.gait) / this.extent.width;
    this.swayX = 0;
    this.swayY = -Math.abs(swing) * 0.06 - (this.lift ?? 0);
    this.tilt = swing * 0.06;
    if (this.lunge > 0) this.thrust();
  }

  private thrust(): void {
    // Quick out and slow back.
    const thrust = Math.sin(this.lunge * this.lunge * Math.PI);
    this.swayX = Math.cos(this.angle) * thrust * 0.17;
    this.swayY += Math.sin(this.angle) * thrust * 0.12;
    this.tilt += ((this.isMirrored ? -thrust : thrust) * 0.22) / this.extent.width;
  }

  private destination(): Point {
    const { actor, scenery } = this;
    const { cx, cy } = actor;
    if (cx === undefined || cy === undefined) return scenery.geometry.centreOf(actor, this.footprint);
    return scenery.geometry.toPlane({ x: cx / SUBTILES, y: cy / SUBTILES });
  }

  face(facing: Facing): void {
    this.facing = facing;
    const eighths = FACINGS.indexOf(facing) - 2 + Number(this.scenery.geometry.isIsometric);
    this.angle = (eighths * Math.PI) / 4;
    const across = Math.cos(this.angle);
    // Going straight up or down, it keeps the side that it had.
    if (Math.abs(across) > 0.1) this.isMirrored = across < 0;
  }
}
