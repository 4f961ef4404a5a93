import { METRES_A_UNIT, type DrawingUnit } from '../contract/drawing';
import { readNumber, valueIn } from '../derived/typed-number';
import { RowError, type Separator } from '../logs/text/cells';

export interface Figures {
  /** That of the headings, or else the first that a cell states. */
  readonly unit?: DrawingUnit;
  readonly read: (cell: string | undefined, name: string) => number;
}

export const isFigure = (cell: string): boolean => readNumber(cell).length > 0;

/** Reads a table's cells as a field would. What one leaves ambiguous, the others may settle. */
export function figuresOf(
  cells: readonly string[],
  separator: Separator,
  headed?: DrawingUnit,
): Figures {
  const stated = cells.flatMap((cell) => readNumber(cell).map((written) => written.unit));
  const unit = headed ?? stated.find((each): each is DrawingUnit => `${each}` in METRES_A_UNIT);
  const shown = decimalMarkOf(cells);
  const mark = shown ?? (separator === ';' ? ',' : undefined);

  function read(cell: string | undefined, name: string): number {
    if (!cell) throw new RowError(`${name} is missing`);
    const ways = readNumber(cell, { groupsWithPoints: shown === ',' });
    if (ways.length > 1 && !mark)
      throw new RowError(`the comma in ${cell} could mark thousands or decimals. Save it without`);
    const written = ways.at(mark && cell.includes(mark) ? 0 : -1);
    const value = written && valueIn(unit, written);
    if (value === undefined)
      throw new RowError(`${name} is ${JSON.stringify(cell.slice(0, 24))}, not a number`);
    return value;
  }
  return { unit, read };
}

/** As shown by the first figure that can be read in only one way. */
function decimalMarkOf(cells: readonly string[]): string | undefined {
  return cells
    .filter((cell) => readNumber(cell, { groupsWithPoints: true }).length === 1)
    .map((cell) => /([.,])\d+\D*$/.exec(cell)?.[1])
    .find((mark) => mark !== undefined);
}
