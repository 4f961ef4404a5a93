import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';
import type { Colours } from '../../shell/colours';
import type { Size } from '../../shell/drawing';

/** A value and its standard deviation. Without them, the chart shows a gap. */
export interface BandPoint {
  readonly x: number;
  readonly value?: number;
  readonly sigma?: number;
}

export interface BandChartOptions {
  readonly xRange: [number, number];
  /** The axis never zooms in further, so that noise does not look like news. */
  readonly minSpan: number;
  /** Absent for a chart that shares the x axis of the one below it. */
  readonly xLabel?: (x: number) => string;
}

/** A line within its two-sigma band. */
export class BandChart {
  readonly #plot: uPlot;
  #colours: Colours;

  constructor(
    element: HTMLElement,
    colours: Colours,
    { xRange, minSpan, xLabel }: BandChartOptions,
  ) {
    this.#colours = colours;
    const axis: uPlot.Axis = {
      stroke: () => this.#colours.quiet,
      font: '12px "Inter Variable", sans-serif',
      grid: { stroke: () => this.#colours.grid, width: 1 },
      ticks: { show: false },
      gap: 3,
    };
    const edge: uPlot.Series = { width: 0, points: { show: false } };
    const options: uPlot.Options = {
      width: 100,
      height: 100,
      padding: [6, 16, xLabel ? 0 : 6, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: xRange },
        y: { range: (_plot, least, most) => widen(least, most, minSpan) },
      },
      axes: [
        { ...axis, size: xLabel ? 20 : 0, values: (_plot, xs) => xs.map((x) => xLabel?.(x) ?? '') },
        { ...axis, size: 42, space: 22 },
      ],
      series: [
        {},
        edge,
        edge,
        { ...edge, width: 1.5, stroke: () => this.#colours.text },
        { ...edge, width: 1.5, dash: [4, 3], stroke: () => this.#colours.warning },
      ],
      bands: [{ series: [1, 2], fill: () => `${this.#colours.good}66` }],
    };
    this.#plot = new uPlot(options, [[], [], [], [], []], element);
  }

  /** `others` make a dashed line without a band, for comparison. */
  show(
    points: readonly BandPoint[],
    others: readonly BandPoint[],
    size: Size,
    colours: Colours,
  ): void {
    const plot = this.#plot;
    const table = (line: readonly BandPoint[], ...offsets: number[]): uPlot.AlignedData => [
      line.map(({ x }) => x),
      ...offsets.map((sigmas) =>
        line.map(({ value, sigma = 0 }) => (value === undefined ? null : value + sigmas * sigma)),
      ),
    ];
    this.#colours = colours;
    if (plot.width !== size.width || plot.height !== size.height) plot.setSize(size);
    plot.setData(uPlot.join([table(points, 2, -2, 0), table(others, 0)]));
  }

  dispose(): void {
    this.#plot.destroy();
  }
}

function widen(least: number | null, most: number | null, minSpan: number): [number, number] {
  if (least === null || most === null) return [0, minSpan];
  const half = Math.max(minSpan, 1.1 * (most - least)) / 2;
  return [(least + most) / 2 - half, (least + most) / 2 + half];
}
