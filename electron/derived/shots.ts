import { labelOf, MAX_STILLS, shotsOf, type Finding, type Shot } from '../contract/finding';

/** Changes to a finding's stills. Each gives the finding as it then is, or throws. */

function withShots(finding: Finding, [first, ...more]: readonly Shot[]): Finding {
  const { still, view, marks, timeS, aim, pin } = first;
  const moreStills = more.length > 0 ? more : undefined;
  return { ...finding, still, view, marks, timeS, aim, pin, moreStills };
}

function shotIn(finding: Finding, file: string): { shot: Shot; shots: Shot[] } {
  const shots = shotsOf(finding);
  const shot = shots.find(({ still }) => still.file === file);
  if (!shot) throw new Error(`${labelOf(finding)} no longer has that still.`);
  return { shot, shots };
}

export function withMarks(finding: Finding, file: string, marks: Shot['marks']): Finding {
  const { shot, shots } = shotIn(finding, file);
  return withShots(
    finding,
    shots.map((each) => (each === shot ? { ...each, marks } : each)),
  );
}

/** It takes the place of any other pin, and of a place that was typed. */
export function withPin(finding: Finding, file: string, at: Shot['pin']): Finding {
  const { shot, shots } = shotIn(finding, file);
  if (!shot.view) throw new Error('The wall was not held, so this still cannot place it.');
  return withShots(
    { ...finding, given: undefined },
    shots.map((each) => ({ ...each, pin: each === shot ? at : undefined })),
  );
}

export function withShot(finding: Finding, added: Shot, replaces?: string): Finding {
  const shots = shotsOf(finding);
  if (shots.some(({ still }) => still.file === added.still.file))
    throw new Error('That frame is one of its stills already.');
  if (replaces === undefined) {
    if (shots.length >= MAX_STILLS) throw new Error(`A finding has at most ${MAX_STILLS} stills.`);
    return withShots(finding, [...shots, added]);
  }
  const { shot } = shotIn(finding, replaces);
  // Navigation could carry marks across to within centimetres, and a crack is millimetres wide.
  if (isDrawnOn(shot)) throw new Error('That still has been drawn on. Add the frame beside it.');
  return withShots(
    finding,
    shots.map((each) => (each.still.file === replaces ? added : each)),
  );
}

export function isDrawnOn({ marks, pin }: Shot): boolean {
  return marks.length > 0 || pin !== undefined;
}

export function leadingWith(finding: Finding, file: string): Finding {
  const { shot, shots } = shotIn(finding, file);
  return withShots(finding, [shot, ...shots.filter((each) => each !== shot)]);
}

export function withoutShot(finding: Finding, file: string): Finding {
  const { shot, shots } = shotIn(finding, file);
  if (shots.length === 1) throw new Error('A finding keeps its last still.');
  return withShots(
    finding,
    shots.filter((each) => each !== shot),
  );
}
