import type { Board } from '../../../electron/contract/calibration';

/** It fits both A4 and Letter, lying on their sides. */
const SHEET_MM = { width: 270, height: 200 };
const MARGIN_MM = 12;
/** Long enough for a person to answer the question of where to save it. */
const KEEP_MS = 10 * 60_000;

/** A chessboard to print, as SVG. */
export function boardSheet({ across, down }: Board): string {
  const { width, height } = SHEET_MM;
  const [columns, rows] = [Math.max(across, down) + 1, Math.min(across, down) + 1];
  const side = Math.floor(
    Math.min((width - 2 * MARGIN_MM) / columns, (height - 2 * MARGIN_MM) / rows),
  );
  const [left, top] = [(width - columns * side) / 2, (height - rows * side) / 2];
  const squares = Array.from({ length: columns * rows }, (_, i) => [
    i % columns,
    Math.floor(i / columns),
  ])
    .filter(([column, row]) => (column + row) % 2 === 0)
    .map(
      ([column, row]) => `M${left + column * side} ${top + row * side}h${side}v${side}h-${side}z`,
    );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}">
<rect width="${width}" height="${height}" fill="white"/>
<path d="${squares.join('')}"/>
<text x="${left}" y="${height - 3}" font-family="sans-serif" font-size="3" fill="grey">${across}x${down} inner corners. Print at any size, without stretching, and fix to something flat.</text>
</svg>
`;
}

export function saveBoardSheet(board: Board): void {
  const href = URL.createObjectURL(new Blob([boardSheet(board)], { type: 'image/svg+xml' }));
  const download = `chessboard-${board.across}x${board.down}.svg`;
  Object.assign(document.createElement('a'), { href, download }).click();
  setTimeout(URL.revokeObjectURL.bind(URL), KEEP_MS, href);
}
