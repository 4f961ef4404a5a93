import { z } from 'zod';

export const BENCH_COMMANDS = { 'bench.stop': z.object({}) };

export interface BenchResults {
  'bench.stop': undefined;
}

export interface BenchState {
  readonly source: 'none';
}

export const NO_BENCH: BenchState = { source: 'none' };
