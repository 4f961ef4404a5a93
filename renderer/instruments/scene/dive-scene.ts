import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { CoverageRows } from '../../../electron/contract/coverage';
import type { Face } from '../../../electron/contract/face';
import { fromFrame } from '../../../electron/contract/geometry';
import type { Spot } from '../../../electron/contract/site';
import type { Colours } from '../../shell/colours';
import type { Size } from '../../shell/drawing';
import { fitCanvas } from '../fit-canvas';
import { outlineOf } from '../wall-outline';
import type { WallStatus } from '../wall-status';
import { coverageModel, damModel, pinsModel, surfaceGrid } from './dam-model';
import type { NetworkEstimate } from '../../../electron/contract/network';
import type { NetworkSetup } from '../../../electron/contract/network-setup';
import { Layer } from './layer';
import { frustaModel, markerModel } from './network-model';
import { curtain, inSpace, release, translucent } from './space';
import { vehicleModel } from './vehicle-model';
import type { Whereabouts } from './whereabouts';

export interface SceneContent extends Whereabouts {
  readonly wall: WallStatus;
  readonly rangeM: number;
  readonly coverage: CoverageRows;
  readonly pins?: readonly Spot[];
  readonly network?: NetworkSetup;
  readonly marker?: NetworkEstimate;
  readonly colours: Colours;
}

/** Where the camera starts, from the vehicle: astern, to starboard and above. */
const VIEWPOINT = { xM: -6.5, yM: 3, aboveM: 2.2 } as const;
const WALL_HALF_HEIGHT_M = 0.08;

const newLine = (): THREE.Line<THREE.BufferGeometry, THREE.LineBasicMaterial> =>
  new THREE.Line(new THREE.BufferGeometry(), new THREE.LineBasicMaterial());

/** The dam, the vehicle and its trail, seen by a camera that follows and can be swung round. */
export class DiveScene {
  readonly #renderer: THREE.WebGLRenderer;
  readonly #scene = new THREE.Scene();
  readonly #camera = new THREE.PerspectiveCamera(45, 1, 0.2, 600);
  readonly #controls: OrbitControls;
  readonly #setting = new Layer(this.#scene);
  readonly #coverage = new Layer(this.#scene);
  readonly #pins = new Layer(this.#scene);
  readonly #frusta = new Layer(this.#scene);
  readonly #marker = new Layer(this.#scene);
  readonly #vehicle = vehicleModel();
  readonly #trail = newLine();
  readonly #doubt = newLine();
  readonly #perpendicular = newLine();
  readonly #wall = new THREE.Mesh(new THREE.BufferGeometry(), translucent('#ffffff', 0.9));
  /** The frame that the camera was set up in. */
  #followed?: Face | 'reckoning';

  constructor(
    canvas: HTMLCanvasElement,
    private readonly remoteness: number,
  ) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, { enablePan: false, minDistance: 1.5, maxDistance: 150 });
    this.#controls.addEventListener('change', this.#render);

    const sun = new THREE.DirectionalLight('#ffffff', 1.2);
    sun.position.set(-1, 3, 2);
    // The tracked wall lies in the face, within its error, and must show from either side of it.
    this.#wall.material.depthTest = false;
    this.#scene.add(new THREE.AmbientLight('#ffffff', 1.3), sun);
    this.#scene.add(this.#vehicle, this.#trail, this.#doubt, this.#perpendicular, this.#wall);
  }

  paint(content: SceneContent, size: Size): void {
    const { face, pose, depthM, trail, doubt, coverage, pins, colours } = content;
    this.#scene.background = new THREE.Color(colours.panel);
    this.#setting.show([face, colours], () =>
      face ? damModel(face, colours) : surfaceGrid(colours),
    );
    this.#coverage.show(
      [face, coverage, colours],
      () => face && coverageModel(face, coverage, colours),
    );

    this.#pins.show([face, pins, colours], () => face && pins && pinsModel(face, pins, colours));

    const { position, rotation } = this.#vehicle;
    position.copy(inSpace(pose, depthM));
    rotation.y = -pose.headingRad;
    reshape(this.#trail, colours.text, [...trail.map((at) => inSpace(at, at.depthM)), position]);
    reshape(
      this.#doubt,
      colours.warning,
      doubt.map((end) => inSpace(end, depthM)),
    );
    this.#showWall(content);
    this.#showNetwork(content);
    this.#follow(content);

    fitCanvas(this.#renderer, size);
    this.#camera.aspect = size.width / size.height;
    this.#camera.updateProjectionMatrix();
    this.#render();
  }

  dispose(): void {
    this.#controls.dispose();
    release(this.#scene);
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  readonly #render = (): void => {
    this.#renderer.render(this.#scene, this.#camera);
  };

  #showWall({ pose, depthM, rangeM, wall: { fix, tone }, colours }: SceneContent): void {
    this.#wall.visible = this.#perpendicular.visible = fix !== undefined;
    if (!fix) return;
    const { line, foot } = outlineOf(fix, pose, rangeM);
    this.#wall.geometry.dispose();
    this.#wall.geometry = curtain(line, depthM - WALL_HALF_HEIGHT_M, depthM + WALL_HALF_HEIGHT_M);
    this.#wall.material.color.set(colours[tone]);
    reshape(this.#perpendicular, colours[tone], [this.#vehicle.position, inSpace(foot, depthM)]);
  }

  #showNetwork({ face, network, marker, colours }: SceneContent): void {
    const camerasOn = marker?.camerasOn;
    this.#frusta.show(
      [face, network, camerasOn?.join(), colours],
      () => face && network && frustaModel(network.cameras, camerasOn, colours),
    );
    this.#marker.show([face, marker, colours], () =>
      face && marker && 'positionM' in marker ? markerModel(marker, colours) : undefined,
    );
  }

  #follow({ face, pose, depthM }: SceneContent): void {
    const { target } = this.#controls;
    const frame = face ?? 'reckoning';
    if (frame === this.#followed) this.#camera.position.sub(target).add(this.#vehicle.position);
    else
      this.#camera.position.lerpVectors(
        this.#vehicle.position,
        inSpace(fromFrame(pose, VIEWPOINT), depthM - VIEWPOINT.aboveM),
        this.remoteness,
      );
    this.#followed = frame;
    this.#camera.lookAt(target.copy(this.#vehicle.position));
  }
}

function reshape(line: ReturnType<typeof newLine>, colour: string, points: THREE.Vector3[]): void {
  line.geometry.dispose();
  line.geometry = new THREE.BufferGeometry().setFromPoints(points);
  line.material.color.set(colour);
}
