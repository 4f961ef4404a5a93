import { z } from 'zod';

export const CHECK_IDS = [
  'pilot',
  'failsafes',
  'buttons',
  'mount',
  'sensors',
  'view',
  'sonar',
  'dvl',
  'sticks',
  'stopping',
  'hold',
] as const;
export type CheckId = (typeof CHECK_IDS)[number];

export interface ParameterChange {
  readonly name: string;
  readonly value: number;
}

/** One thing that must be right before a vehicle is trusted near a dam. */
export interface Check {
  readonly id: CheckId;
  readonly title: string;
  readonly result: 'passed' | 'failed' | 'untried';
  /** What was found; and, unless it has passed, what to do. */
  readonly text: string;
  /** What `checks.remedy` would set in ArduSub. Nothing else ever changes a parameter. */
  readonly changes?: readonly ParameterChange[];
}

export const CHECK_COMMANDS = { 'checks.remedy': z.object({ id: z.enum(CHECK_IDS) }) };
