#!/usr/bin/env node
import { program } from './program.js';

try {
  await program.parseAsync();
} catch (error) {
  (await import('./report.js')).report(error);
}
