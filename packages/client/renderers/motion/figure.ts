import { FACINGS, sizeOf, SUBTILES, type ActorView, type Facing, type Point, type Size } from 'tilewright/engine';
import type { Stance } from '#engine';
import type { Picture } from '../../scene/art.js';
import type { Live } from '../../scene/scene.js';
import { columnAt, rowOf } from '../../stage/sprite-sheet.js';
import type { Pose } from '../dom/board-data.js';
import { animationOf, type Cutout } from '../pictures/cutouts.js';
import type { Role } from '../pictures/plain.js';
import type { Scenery } from '../pictures/scenery.js';
import type { Outfit } from '../pictures/wardrobe.js';
import { ACT_MS, FLINCH_MS } from './timing.js';
import { Trail } from './trail.js';

/** In tile widths. A longer move in one tick is no walk. */
const LONGEST_STRIDE = 3;
const STEPS_PER_MS = 0.0042;
const SETTLE_MS = 120;
/** In tile widths a frame. Less than this is a correction, and no walk. */
const SLOWEST_LED_WALK = 0.02;

const depthOf = (role: Role, y: number): number => (role === 'missile' ? y + 1 : role === 'item' ? y - 0.5 : y);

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
  readonly trail = new Trail();
  private pictures: readonly Picture[] | undefined;
  private stride: number;
  private msInPose = 0;

  constructor(
    public actor: ActorView,
    private readonly scenery: Scenery,
  ) {
    this.id = actor.id;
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
    const { x, y } = this.destination();
    this.trail.reset(x, y);
    this.x = x;
    this.y = y;
  }

  /** Lets it get to where its actor is between two ticks. */
  glide(from: number, to: number): void {
    const { x, y } = this.destination();
    const distance = this.trail.distanceTo(x, y);
    if (distance > LONGEST_STRIDE * Math.max(1, to - from)) this.jump();
    else if (distance > 0) this.trail.extend(x, y, from, to);
  }

  /** Moves on by a frame of `ms`, to a moment in ticks. Says whether it wants another. */
  advance(moment: number, ms: number, isCalm: boolean): boolean {
    const { trail } = this;
    trail.seek(moment);
    const led = this.lead && this.ledPlace(this.lead);
    const { x, y } = led ?? trail;
    const across = x - this.x;
    const down = y - this.y;
    const hasMoved =
      led && !led.isSettled && !led.heading ? Math.hypot(across, down) > SLOWEST_LED_WALK : across !== 0 || down !== 0;
    this.x = x;
    this.y = y;
    this.depth = depthOf(this.role, y);
    this.flinch = isCalm ? 0 : Math.max(0, this.flinch - ms / FLINCH_MS);
    this.lunge = Math.max(0, this.lunge - ms / ACT_MS);
    if (this.role === 'missile' && hasMoved) this.angle = Math.atan2(down, across);
    if (this.role === 'unit' && this.scenery.isLive) this.sway(hasMoved, ms, isCalm);
    const isAnimating = this.strikePose(this.scenery.isLive ? this.gait > 0 : this.isBorrowed, ms, isCalm);
    return (
      moment < trail.end ||
      isAnimating ||
      led?.isSettled === false ||
      this.gait > 0 ||
      this.lunge > 0 ||
      this.flinch > 0
    );
  }

  /** Stands as a cutscene has it, with nothing left of earlier frames. */
  hold({ x, y, lift, rotation, opacity, facing, pose }: Omit<Stance, 'actor' | 'fields'>, ms: number): void {
    const { actor, footprint, role } = this;
    const middle =
      actor.cx === undefined ? { x: x + (footprint.width - 1) / 2, y: y + (footprint.height - 1) / 2 } : { x, y };
    const place = this.scenery.geometry.amongCentres(middle);
    const msInPose = pose === 'acting' ? ms % (2 * ACT_MS) : ms;
    Object.assign(this, place, { pose, msInPose, isMirrored: false, stride: ms * STEPS_PER_MS, fade: 1 - opacity });
    this.depth = depthOf(role, place.y);
    this.gait = Number(pose === 'walking');
    this.flinch = Number(pose === 'hit');
    this.lunge = pose === 'acting' ? 1 - msInPose / (2 * ACT_MS) : 0;
    this.lift = pose === 'jumping' ? 0 : undefined;
    this.face(facing);
    this.sway(pose === 'walking', 0, false);
    this.strikePose(pose === 'walking', 0, false);
    this.swayY -= lift;
    this.tilt += (rotation * Math.PI) / 180;
  }

  private ledPlace(lead: NonNullable<Live['lead']>): ReturnType<typeof lead.place> {
    const { geometry } = this.scenery;
    const led = lead.place(geometry.fromPlane(this.trail), performance.now());
    if (led.heading) this.face(led.heading);
    else if (led.isSettled) this.face(this.actor.facing);
    return { ...led, ...geometry.toPlane(led) };
  }

  /** Says whether a sheet has further frames to show. */
  private strikePose(isWalking: boolean, ms: number, isCalm: boolean): boolean {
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
    this.msInPose = pose === this.pose ? this.msInPose + ms : 0;
    this.pose = pose;
    if (!this.outfit.isAnimated) return false;
    // A walk is still shown where motion is reduced, as it says what is happening.
    const isStill = isCalm && pose !== 'walking';
    let hasMore = false;
    this.frames = this.outfit.cutouts.map((cutout) => {
      if (!cutout.sheet) return cutout;
      const animation = animationOf(cutout.sheet, pose);
      const { frames, fps, loop = true } = animation;
      const time = isStill ? 0 : this.msInPose + (pose === 'idle' && loop ? this.id * 137 : 0);
      hasMore ||= !isStill && frames.length > 1 && (loop || time * fps < 1000 * frames.length);
      return this.scenery.cutouts.frameOf(cutout, columnAt(animation, time), rowOf(cutout.sheet, this.facing));
    });
    return hasMore;
  }

  private sway(isWalking: boolean, ms: number, isCalm: boolean): void {
    this.gait = isWalking ? Math.min(1, this.gait + ms / SETTLE_MS) : Math.max(0, this.gait - ms / SETTLE_MS);
    this.stride += ms * STEPS_PER_MS;
    const swing =
      this.gait === 0 || isCalm || this.outfit.isAnimated
        ? 0
        : (Math.sin(this.stride * Math.PI) * this.gait) / this.extent.width;
    this.swayX = 0;
    this.swayY = -Math.abs(swing) * 0.06 - (this.lift ?? 0);
    this.tilt = swing * 0.06;
    if (this.lunge === 0) return;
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
