/** The power that one ping brings back, bin by bin, before speckle. */
export class EchoTrace {
  readonly power: Float64Array;
  readonly binM: number;
  readonly #pulseSigmaM: number;

  constructor(rangeM: number, binCount: number) {
    this.power = new Float64Array(binCount);
    this.binM = rangeM / binCount;
    // Longer ranges use longer pulses, and a bin averages over its own depth.
    this.#pulseSigmaM = Math.hypot(0.012 + 0.0008 * rangeM, 0.4 * this.binM);
  }

  /** A scatterer, blurred by the pulse and by its own depth. */
  addTarget(rangeM: number, peakPower: number, depthSigmaM = 0): void {
    const sigmaM = Math.hypot(this.#pulseSigmaM, depthSigmaM);
    const from = Math.max(0, Math.floor((rangeM - 4 * sigmaM) / this.binM));
    const to = Math.min(this.power.length, Math.ceil((rangeM + 4 * sigmaM) / this.binM));
    for (let bin = from; bin < to; bin++) {
      const sigmas = ((bin + 0.5) * this.binM - rangeM) / sigmaM;
      this.power[bin] += peakPower * Math.exp(-(sigmas ** 2) / 2);
    }
  }

  /** A surface that is met aslant, which draws the same energy out over its depth. */
  addSlope(rangeM: number, power: number, depthSigmaM: number): void {
    const share = this.#pulseSigmaM / Math.hypot(this.#pulseSigmaM, depthSigmaM);
    this.addTarget(rangeM, share * power, depthSigmaM);
  }

  /** Something that fills the beam from one range to another. */
  addSpread(fromM: number, toM: number, powerAt: (rangeM: number) => number): void {
    const to = Math.min(this.power.length, toM / this.binM);
    for (let bin = Math.ceil(fromM / this.binM); bin < to; bin++) {
      this.power[bin] += powerAt((bin + 0.5) * this.binM);
    }
  }
}
