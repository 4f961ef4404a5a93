/** What the simulator can show. */
export const SCENARIOS = [
  'arch dam',
  'straight dam',
  'pipeline',
  'vessels by day',
  'vessels in infrared',
  'camera network',
  /** That of the open inspection. */
  'own site',
] as const;
export type Scenario = (typeof SCENARIOS)[number];
