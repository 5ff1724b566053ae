import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** One server's figures, for Prometheus. */
export class Metrics {
  readonly registry = new Registry();

  /** Handed to Prometheus when it asks, since a counter with labels is slow to add to. */
  private readonly results = new Map<string, number>();

  readonly commitSeconds = new Histogram({
    name: 'tilewright_commit_seconds',
    help: 'Time to write a group of commands to disk.',
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers: [this.registry],
  });

  readonly tickSeconds = new Histogram({
    name: 'tilewright_tick_seconds',
    help: 'Time to run a tick of a match in real time.',
    buckets: [0.0005, 0.002, 0.01, 0.05, 0.25],
    registers: [this.registry],
  });

  readonly slowReaders = new Counter({
    name: 'tilewright_slow_readers_dropped_total',
    help: 'Connections dropped for not reading what they were sent.',
    registers: [this.registry],
  });

  constructor() {
    const { results } = this;
    new Counter({
      name: 'tilewright_commands_total',
      help: 'Commands from players, by result: stored, repeat, or the code of the refusal.',
      labelNames: ['result'],
      registers: [this.registry],
      collect() {
        for (const [result, count] of results) this.inc({ result }, count);
        results.clear();
      },
    });
    this.gauge('process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss());
    this.gauge('nodejs_heap_size_used_bytes', 'Heap in use.', () => process.memoryUsage().heapUsed);
    this.counter('process_cpu_seconds_total', 'User and system CPU time.', () => {
      const { user, system } = process.cpuUsage();
      return (user + system) / 1e6;
    });
  }

  counter(name: string, help: string, read: () => number): void {
    new Counter({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.reset();
        this.inc(read());
      },
    });
  }

  countCommand(result: string): void {
    this.results.set(result, (this.results.get(result) ?? 0) + 1);
  }

  gauge(name: string, help: string, read: () => number): void {
    new Gauge({
      name,
      help,
      registers: [this.registry],
      collect() {
        this.set(read());
      },
    });
  }
}
