import * as THREE from 'three';

import type { Spot } from '../../../electron/contract/site';
import type { CoverageRows } from '../../../electron/geometry/coverage';
import type { Face } from '../../../electron/geometry/face';
import { fromFrame } from '../../../electron/geometry/plane';
import type { Colours } from '../../shell/colours';
import type { Size } from '../../shell/drawing';

import { outlineOf } from '../wall-outline';
import type { WallStatus } from '../wall-status';
import { coverageModel, damModel, pinsModel, surfaceGrid } from './dam-model';
import type { NetworkEstimate } from '../../../electron/contract/network';
import type { NetworkSetup } from '../../../electron/contract/network-setup';
import { Layer } from './layer';
import { frustaModel, markerModel } from './network-model';
import { OrbitView } from './orbit-view';
import { curtain, inSpace, translucent } from './space';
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
  readonly #view: OrbitView;
  readonly #scene = new THREE.Scene();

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
    this.#view = new OrbitView(canvas, this.#scene, { nearestM: 1.5, furthestM: 150 });
    // The tracked wall lies in the face, within its error, and must show from either side of it.
    this.#wall.material.depthTest = false;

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
    this.#view.draw(size);
  }

  dispose(): void {
    this.#view.dispose();
  }

  #showWall({ pose, depthM, rangeM, wall: { fix, tone }, colours }: SceneContent): void {
    this.#wall.visible = this.#perpendicular.visible = fix !== undefined;
    if (!fix) return;
    // The distance is along the normal, whose foot is below the vehicle on a face that leans back.
    const { distanceM, leanRad = 0 } = fix;
    const footM = depthM + distanceM * Math.sin(leanRad);
    const { line, foot } = outlineOf(
      { ...fix, distanceM: distanceM * Math.cos(leanRad) },
      pose,
      rangeM,
    );
    this.#wall.geometry.dispose();
    this.#wall.geometry = curtain(line, footM - WALL_HALF_HEIGHT_M, footM + WALL_HALF_HEIGHT_M);
    this.#wall.material.color.set(colours[tone]);
    reshape(this.#perpendicular, colours[tone], [this.#vehicle.position, inSpace(foot, footM)]);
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
    const [frame, { position }] = [face ?? ('reckoning' as const), this.#vehicle];
    this.#view.follow(position);
    if (frame === this.#followed) return;
    const viewpoint = inSpace(fromFrame(pose, VIEWPOINT), depthM - VIEWPOINT.aboveM);
    this.#view.lookFrom(position.clone().lerp(viewpoint, this.remoteness));
    this.#followed = frame;
  }
}

function reshape(line: ReturnType<typeof newLine>, colour: string, points: THREE.Vector3[]): void {
  line.geometry.dispose();
  line.geometry = new THREE.BufferGeometry().setFromPoints(points);
  line.material.color.set(colour);
}
