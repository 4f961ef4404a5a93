import { z } from 'zod';
import type { Spot } from './site';

const axis = z.number().min(-1).max(1);

/** In body axes: ahead, to starboard, down, and clockwise. */
export const sticksSchema = z.object({ surge: axis, sway: axis, heave: axis, yaw: axis });
export type Sticks = z.infer<typeof sticksSchema>;
export type StickAxis = keyof Sticks;

export const STICK_AXES = ['surge', 'sway', 'heave', 'yaw'] as const;
export const NEUTRAL: Sticks = { surge: 0, sway: 0, heave: 0, yaw: 0 };
export const VEHICLE_MODES = ['manual', 'stabilize', 'depth hold', 'surface'] as const;

export const PAD_ACTIONS = [
  'disarm',
  'wall hold',
  'mark',
  'brighter',
  'dimmer',
  'tilt up',
  'tilt down',
] as const;
export type PadAction = (typeof PAD_ACTIONS)[number];

const padAxis = z.object({ index: z.number().int().min(0).max(31), isReversed: z.boolean() });

/** How a gamepad flies the vehicle, and what is checked before it may. */
export const controlsSchema = z.object({
  deadBand: z.number().min(0).max(0.5),
  expo: z.number().min(0).max(1),
  gain: z.number().min(0.1).max(1),
  axes: z.record(z.enum(STICK_AXES), padAxis),
  buttons: z.record(z.enum(PAD_ACTIONS), z.number().int().min(0).max(63)),
  checklist: z.array(z.string().trim().min(1).max(200)).min(1, 'keep at least one check').max(30),
});
export type Controls = z.infer<typeof controlsSchema>;

/** For a pad with the standard layout: the left stick moves, and the right turns and dives. */
export const DEFAULT_CONTROLS: Controls = {
  deadBand: 0.1,
  expo: 0.4,
  gain: 0.6,
  axes: {
    surge: { index: 1, isReversed: true },
    sway: { index: 0, isReversed: false },
    heave: { index: 3, isReversed: false },
    yaw: { index: 2, isReversed: false },
  },
  buttons: {
    disarm: 8,
    'wall hold': 2,
    mark: 0,
    brighter: 15,
    dimmer: 14,
    'tilt up': 12,
    'tilt down': 13,
  },
  checklist: [
    'Vent plugs in, vacuum held',
    'Tether clear and tended',
    'Intakes locked out',
    'Everyone clear of thrusters',
  ],
};

/** A point of a route, and whether the way to it is a lane or only a way of getting there. */
export interface Waypoint extends Spot {
  readonly isLane: boolean;
}

export interface SurveyPlan {
  /** From where the vehicle was when it was made. */
  readonly route: readonly Waypoint[];
  readonly standOffM: number;
  readonly speedMps: number;
  /** Lanes that no route can reach without crossing a keep-out zone. */
  readonly unreachable: number;
}

export type PilotMode =
  | { readonly name: 'manual' }
  | { readonly name: 'wall hold'; readonly standOffM: number }
  | { readonly name: 'survey' }
  | { readonly name: 'follow pipe' };

export interface PilotState {
  readonly mode: PilotMode;
  readonly input: 'absent' | 'must centre' | 'ready';
  readonly survey: {
    readonly plan: SurveyPlan;
    readonly phase: 'planned' | 'flying' | 'paused';
    readonly leftS: number;
  } | null;
}

export const NO_PILOT: PilotState = { mode: { name: 'manual' }, input: 'absent', survey: null };
