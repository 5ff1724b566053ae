import { Counter, Gauge, Histogram, Registry } from 'prom-client';

/** One server's figures, for Prometheus. */
export class Metrics {
  readonly registry = new Registry();

  readonly commands = new Counter({
    name: 'tilewright_commands_total',
    help: 'Commands from players, by result: stored, repeat, or the code of the refusal.',
    labelNames: ['result'],
    registers: [this.registry],
  });

  readonly commitSeconds = new Histogram({
    name: 'tilewright_commit_seconds',
    help: 'Time from a command having run until it is on disk.',
    buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
    registers: [this.registry],
  });

  readonly slowReaders = new Counter({
    name: 'tilewright_slow_readers_dropped_total',
    help: 'Connections dropped for not reading what they were sent.',
    registers: [this.registry],
  });

  constructor() {
    this.gauge('process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss());
    this.gauge('nodejs_heap_size_used_bytes', 'Heap in use.', () => process.memoryUsage().heapUsed);
    new Counter({
      name: 'process_cpu_seconds_total',
      help: 'User and system CPU time.',
      registers: [this.registry],
      collect() {
        const { user, system } = process.cpuUsage();
        this.reset();
        this.inc((user + system) / 1e6);
      },
    });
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
