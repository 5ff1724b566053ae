import type { FastifyBaseLogger } from 'fastify';
import { ServiceError } from '../errors.js';
import type { Database } from './database.js';
import type { Held } from './fence.js';
import { Elsewhere, nodeOfLease, type Ownership } from './ownership.js';
import { toRecord, type MatchRecord } from './records.js';
import type { Store } from './store.js';
import type { Uptime } from './uptime.js';

export const LEASE_MS = 5000;
const RENEW_EVERY_MS = 1000;
const RETRY_MS = 250;
/** A node gives its lease up this much early, in case its clock runs slower than the database's. */
const MARGIN_MS = 250;
/** A longer gap between any two nodes' renewals was downtime. */
const LONGEST_UPTIME_STEP_MS = 2000;
/** A node without Redis gives its matches up once it has seen, so many times in a row, that others still have it. */
const BEATS_BEFORE_STANDING_ASIDE = 3;

const NOW = '(extract(epoch FROM clock_timestamp()) * 1000)::bigint';
const BEGIN = `INSERT INTO "Lease" ("id", "until") VALUES ($1, ${NOW} + ${LEASE_MS}) RETURNING "id"`;
const RENEW = `UPDATE "Lease" SET "until" = ${NOW} + ${LEASE_MS} WHERE "id" = $1 AND "until" > ${NOW} RETURNING "id"`;
// Deleting a lease frees its matches, by their foreign key.
const END = 'DELETE FROM "Lease" WHERE "id" = ANY($1) RETURNING "id"';
const REAP = `DELETE FROM "Lease" WHERE "id" IN (SELECT "id" FROM "Lease" WHERE "until" <= ${NOW} FOR UPDATE SKIP LOCKED) RETURNING "id"`;
const RELEASE = `
  UPDATE "Match" AS m SET "leaseId" = NULL FROM unnest($1::text[], $2::int[]) AS idle(id, term)
  WHERE m."id" = idle.id AND m."term" = idle.term`;
const READ_UPTIME = 'SELECT "ms" FROM "Uptime"';
const ADVANCE_UPTIME = `
  INSERT INTO "Uptime" AS old ("id", "ms", "at") VALUES (1, 0, ${NOW}) ON CONFLICT ("id") DO UPDATE
  SET "ms" = old."ms" + least(greatest(excluded."at" - old."at", 0), ${LONGEST_UPTIME_STEP_MS}), "at" = greatest(excluded."at", old."at")
  RETURNING "ms"`;

/**
 * A node's hold on its matches: one row that it renews every second, on the database's clock, and that each of them
 * points at. One that has run out is never renewed; the node drops all it has, and takes a new one.
 */
export class Lease implements Ownership, Uptime {
  onLapse: (() => void) | undefined;
  onOrphans: (() => void) | undefined;
  /** From a renewal that failed until one succeeds. */
  isFailing = false;
  private readonly database: Database;
  /** `since` is when the last renewal was sent, by the steady clock and by the wall's, which also counts a suspension. */
  private held: { readonly id: string; readonly since: readonly [number, number] } | undefined;
  private readonly spent: string[] = [];
  private readonly released: Held[] = [];
  private count = 0;
  /** How often other nodes have moved the uptime on since this one was cut off from them. */
  private missedBeats = 0;
  private uptime = { ms: 0, at: 0, latest: 0 };
  private timer: NodeJS.Timeout | undefined;
  private beating: Promise<void> = Promise.resolve();
  private hasEnded = false;

  private constructor(
    private readonly store: Store,
    private readonly node: string,
    private readonly log: FastifyBaseLogger,
    private readonly isCutOff: () => boolean,
  ) {
    this.database = store.database;
  }

  static async take(
    store: Store,
    node: string,
    log: FastifyBaseLogger,
    isCutOff = (): boolean => false,
  ): Promise<Lease> {
    const lease = new Lease(store, node, log, isCutOff);
    await lease.beat();
    lease.planBeat(RENEW_EVERY_MS);
    return lease;
  }

  get leaseId(): string {
    this.verify();
    if (!this.held)
      throw new ServiceError(
        'busy',
        `This server has lost touch with ${this.standsAside ? 'Redis' : 'the database'}. Try again.`,
      );
    return this.held.id;
  }

  get standsAside(): boolean {
    return this.missedBeats >= BEATS_BEFORE_STANDING_ASIDE;
  }

  verify(): void {
    const since = this.held?.since;
    if (since && Math.max(performance.now() - since[0], Date.now() - since[1]) > LEASE_MS - MARGIN_MS) this.lapse();
  }

  async claim(id: string, check: (record: MatchRecord) => void): Promise<MatchRecord> {
    for (;;) {
      const { leaseId } = this;
      const seen = await this.store.row(id);
      if (seen.leaseId !== null && seen.leaseId !== leaseId) throw new Elsewhere(nodeOfLease(seen.leaseId));
      check(toRecord(seen));
      const where = { id, status: { not: 'deleting' }, OR: [{ leaseId: null }, { leaseId }] };
      const [row] = await this.database.write((client) =>
        client.match.updateManyAndReturn({ where, data: { leaseId, term: { increment: 1 } } }),
      );
      if (row && this.leaseId === leaseId) return toRecord(row);
    }
  }

  /** With the next renewal. A match that is claimed again before then has another term, and stays. */
  release({ id, term }: Held): void {
    this.released.push({ id, term });
  }

  async end(): Promise<void> {
    this.hasEnded = true;
    await this.beating;
    clearTimeout(this.timer);
    this.giveUp();
    await this.database.writeDirectly(END, [this.spent]);
  }

  /** Between renewals it runs on this machine's clock, and stands still when they fail. */
  now(): number {
    const { ms, at, latest } = this.uptime;
    return (this.uptime.latest = Math.max(
      latest,
      ms + Math.floor(Math.min(performance.now() - at, LONGEST_UPTIME_STEP_MS)),
    ));
  }

  /** Each renewal stores it. */
  save(): Promise<void> {
    return Promise.resolve();
  }

  private giveUp(): void {
    if (this.held) this.spent.push(this.held.id);
    this.held = undefined;
  }

  private lapse(): void {
    this.log.warn({ lease: this.held?.id }, 'the lease has run out; all matches are given up');
    this.giveUp();
    this.onLapse?.();
  }

  private planBeat(delayMs: number): void {
    this.timer = setTimeout(() => {
      if (this.hasEnded) return;
      this.beating = this.beat().then(
        () => ((this.isFailing = false), this.planBeat(RENEW_EVERY_MS)),
        (err: unknown) => {
          if (!this.isFailing) this.log.error({ err }, 'the lease cannot be renewed');
          this.isFailing = true;
          this.verify();
          this.planBeat(RETRY_MS);
        },
      );
    }, delayMs).unref();
  }

  private async beat(): Promise<void> {
    const { database } = this;
    const isCutOff = this.isCutOff();
    if (!isCutOff) this.missedBeats = 0;
    if (this.standsAside && this.held) this.lapse();
    await this.renew();
    const freed = this.spent.length > 0 ? await database.writeDirectly(END, [this.spent]) : [];
    if (!this.held && !this.standsAside) await this.begin();
    await this.releaseIdle();
    // While no node has Redis, most players cannot move, so that is downtime.
    const [ms] = await database.writeDirectly(isCutOff ? READ_UPTIME : ADVANCE_UPTIME, []);
    if (isCutOff && !this.standsAside) this.missedBeats = Number(ms) > this.uptime.ms ? this.missedBeats + 1 : 0;
    this.uptime = { ms: Number(ms), at: performance.now(), latest: this.uptime.latest };
    if (freed.length + (await database.writeDirectly(REAP, [])).length > 0) this.onOrphans?.();
  }

  private async releaseIdle(): Promise<void> {
    const { length } = this.released;
    if (length === 0) return;
    await this.database.writeDirectly(RELEASE, [
      this.released.map(({ id }) => id),
      this.released.map(({ term }) => term),
    ]);
    this.released.splice(0, length);
  }

  private async renew(): Promise<void> {
    this.verify();
    const { held } = this;
    if (!held) return;
    const since = [performance.now(), Date.now()] as const;
    const [id] = await this.database.writeDirectly(RENEW, [held.id]);
    if (this.held !== held) return;
    if (id) this.held = { id: held.id, since };
    else this.lapse();
  }

  private async begin(): Promise<void> {
    const [id, since] = [`${this.node}.${++this.count}`, [performance.now(), Date.now()] as const];
    this.spent.length = 0;
    await this.database.writeDirectly(BEGIN, [id]);
    this.held = { id, since };
  }
}
