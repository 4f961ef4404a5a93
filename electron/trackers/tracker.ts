/**
 * A pure, causal state machine. It has no clock, file or device of its own, so the same inputs
 * give the same outputs live, in replay and from the command line.
 */
export interface Tracker<Input, Output> {
  /** Inputs that only assist, as navigation does a sonar tracker, give no output. */
  step(input: Input): Output | undefined;
}

export function runTracker<Input, Output>(
  tracker: Tracker<Input, Output>,
  inputs: readonly Input[],
): Output[] {
  return inputs.map((input) => tracker.step(input)).filter((output) => output !== undefined);
}
