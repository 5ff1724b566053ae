import { MAX_COMMANDS_PER_SECOND, type CommandJson, type Refusal } from 'tilewright/engine';
import { refusal, refuseOversized, type WireRefusal } from '#engine';
import type { SendResult } from './session.js';

const OUTAGE_PATIENCE_MS = 3000;

interface Outgoing {
  /** Kept across retries, so that the server applies the command once. */
  readonly id: string;
  readonly command: CommandJson;
  /** The seq when it was first sent. The server looks for a repeat only after that. */
  since?: number;
  /** Set once a try may have counted without its answer coming. From then on it is sent until it is known. */
  isInDoubt?: boolean;
  /** When the server first refused it for an outage. */
  outageSince?: number;
  settle(result: SendResult): void;
}

/** The commands that await an answer. One is on its way at a time, so a retry can never overtake another. */
export class Outbox {
  private readonly waiting: Outgoing[] = [];
  private readonly prefix = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(6)))).replace(/\W/g, '_');
  private count = 0;

  get size(): number {
    return this.waiting.length;
  }

  get first(): Outgoing | undefined {
    return this.waiting[0];
  }

  refuse(command: CommandJson): Refusal | undefined {
    if (this.size < MAX_COMMANDS_PER_SECOND) return refuseOversized(command);
    return refusal(
      'rateLimited',
      `Slow down: the limit is ${MAX_COMMANDS_PER_SECOND} commands a second (MAX_COMMANDS_PER_SECOND).`,
    );
  }

  add(command: CommandJson): Promise<SendResult> {
    // A copy, since the caller may change its object before a retry.
    const copy = JSON.parse(JSON.stringify(command) ?? 'null') as CommandJson;
    return new Promise((settle) =>
      this.waiting.push({ id: this.prefix + (this.count++).toString(36), command: copy, settle }),
    );
  }

  /** Whether the first is to be sent again after this refusal. A long outage is the player's to hear of. */
  shouldRetry({ retryAfter, inDoubt, outage }: WireRefusal): boolean {
    const { first } = this;
    if (!first || retryAfter === undefined) return false;
    first.isInDoubt ||= inDoubt;
    if (!outage || first.isInDoubt) return true;
    return performance.now() - (first.outageSince ??= performance.now()) < OUTAGE_PATIENCE_MS;
  }

  settleFirst(result: SendResult): void {
    this.waiting.shift()?.settle(result);
  }

  /** One that was already sent may have been applied; the reason says so. */
  abandon(reason: string): void {
    for (const { since, settle } of this.waiting.splice(0)) {
      settle(
        refusal('unavailable', since === undefined ? reason : `${reason} The command was sent, and may have counted.`),
      );
    }
  }
}
