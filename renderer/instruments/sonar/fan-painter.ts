import * as THREE from 'three';
import { poseInFrame, radians } from '../../../electron/geometry/plane';
import { KEPT_BEAMS, type DiveHistory } from '../../topside/dive-history';
import { fitCanvas } from '../fit-canvas';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './fan-shaders';
import type { FanView } from './fan-view';
import { gammaOf, PALETTES, type PaletteName } from './palettes';
import type { SweepPattern } from './sweep-pattern';

export interface FanStyle {
  readonly palette: PaletteName;
  /** From 0 to 1. It changes the picture only, where gain changes what the sonar hears. */
  readonly brightness: number;
}

const TEXTURE_BINS = 1024;
/** Beams overlap a little, or a turning vehicle would leave spokes between them. */
const OVERLAP = 1.35;
const MAX_BEAM_WIDTH_RAD = radians(12);
/** A beam has faded away after this many sweeps, by when the head has been back over it. */
const FADE_SWEEPS = 3;
const MIN_FADE_S = 4;

/** Paints the beams, oldest first, each from where the vehicle was when it was heard. */
export class FanPainter {
  readonly #renderer: THREE.WebGLRenderer;
  readonly #camera = new THREE.Camera();
  readonly #rows = new Uint8Array(TEXTURE_BINS * KEPT_BEAMS);
  readonly #echoes = new THREE.DataTexture(this.#rows, TEXTURE_BINS, KEPT_BEAMS, THREE.RedFormat);
  readonly #place = new THREE.InstancedBufferAttribute(new Float32Array(4 * KEPT_BEAMS), 4);
  readonly #look = new THREE.InstancedBufferAttribute(new Float32Array(2 * KEPT_BEAMS), 2);
  readonly #uniforms = {
    echoes: { value: this.#echoes },
    stops: { value: [] as THREE.Color[] },
    gamma: { value: 1 },
    halfWidthRad: { value: 0 },
    clipOrigin: { value: new THREE.Vector2() },
    clipPerM: { value: new THREE.Vector2() },
  };
  readonly #mesh: THREE.Mesh<THREE.InstancedBufferGeometry>;
  #loaded: { dive?: DiveHistory; beamCount: number } = { beamCount: 0 };

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, depth: false });
    const geometry = new THREE.InstancedBufferGeometry()
      .setAttribute('position', new THREE.Float32BufferAttribute([0, 0, 0, 1, 1, 0, 1, -1, 0], 3))
      .setAttribute('place', this.#place)
      .setAttribute('look', this.#look);
    const material = new THREE.ShaderMaterial({
      uniforms: this.#uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
    });
    this.#mesh = new THREE.Mesh(geometry, material);
    this.#mesh.frustumCulled = false;
  }

  paint(dive: DiveHistory, view: FanView, pattern: SweepPattern, style: FanStyle): void {
    const { width, height } = view.size;
    const { stops } = PALETTES[style.palette];
    const uniforms = this.#uniforms;
    // The shader mixes the colours as they are written, with no conversion.
    uniforms.stops.value = stops.map((stop) =>
      new THREE.Color().setStyle(stop, THREE.LinearSRGBColorSpace),
    );
    uniforms.gamma.value = gammaOf(style.brightness);
    uniforms.halfWidthRad.value = Math.min(OVERLAP * pattern.stepRad, MAX_BEAM_WIDTH_RAD) / 2;
    uniforms.clipOrigin.value.set(
      (2 * view.origin[0]) / width - 1,
      1 - (2 * view.origin[1]) / height,
    );
    uniforms.clipPerM.value.set(2 / width, 2 / height).multiplyScalar(view.pixelsPerM);

    this.#loadEchoes(dive);
    this.#placeBeams(dive, view, Math.max(MIN_FADE_S, FADE_SWEEPS * pattern.sweepS));
    fitCanvas(this.#renderer, view.size);
    this.#renderer.setClearColor(stops[0]);
    this.#renderer.render(this.#mesh, this.#camera);
  }

  dispose(): void {
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  /** Writes each new beam into its row of the texture. */
  #loadEchoes(dive: DiveHistory): void {
    const { beams, beamCount } = dive;
    const from = this.#loaded.dive === dive ? this.#loaded.beamCount : 0;
    for (let back = Math.min(beams.length, beamCount - from); back > 0; back--) {
      const start = ((beamCount - back) % KEPT_BEAMS) * TEXTURE_BINS;
      resample(beams[beams.length - back].bins, this.#rows.subarray(start, start + TEXTURE_BINS));
      this.#echoes.needsUpdate = true;
    }
    this.#loaded = { dive, beamCount };
  }

  #placeBeams({ beams, beamCount, nowS }: DiveHistory, view: FanView, fadeS: number): void {
    let count = 0;
    beams.forEach(({ timeS, pose, bearingRad, rangeM }, i) => {
      const left = 1 - ((nowS - timeS) / fadeS) ** 2;
      if (left <= 0) return;
      const { xM, yM, headingRad } = poseInFrame(view.frame, pose);
      const row = (beamCount - beams.length + i) % KEPT_BEAMS;
      this.#place.setXYZW(count, xM, yM, headingRad + bearingRad, rangeM);
      this.#look.setXY(count++, (row + 0.5) / KEPT_BEAMS, left);
    });
    this.#place.needsUpdate = this.#look.needsUpdate = true;
    this.#mesh.geometry.instanceCount = count;
  }
}

/** Where bins must share a texel the loudest wins, so that no thin echo is lost. */
function resample(bins: Uint8Array, row: Uint8Array): void {
  const binsATexel = bins.length / row.length;
  for (let i = 0; i < row.length; i++) {
    const first = Math.floor(i * binsATexel);
    let loudest = bins[first];
    for (let bin = first + 1; bin + 1 <= (i + 1) * binsATexel; bin++) {
      loudest = Math.max(loudest, bins[bin]);
    }
    row[i] = loudest;
  }
}
