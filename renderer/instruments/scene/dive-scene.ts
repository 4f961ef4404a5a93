import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { DamShape } from '../../../electron/contract/dam';
import { fromFrame, type Pose } from '../../../electron/contract/geometry';
import type { Colours } from '../../shell/colours';
import type { Size } from '../../shell/drawing';
import type { DiveHistory } from '../../station/dive-history';
import { fitCanvas } from '../fit-canvas';
import { outlineOf } from '../wall-outline';
import type { WallStatus } from '../wall-status';
import { damModel, surfaceGrid } from './dam-model';
import { curtain, inSpace, release, translucent } from './space';
import { vehicleModel } from './vehicle-model';

export interface SceneContent {
  readonly dive: DiveHistory;
  readonly dam?: DamShape;
  readonly wall: WallStatus;
  readonly colours: Colours;
}

/** Where the camera starts, from the vehicle: astern, to starboard and above. */
const VIEWPOINT = { xM: -5.5, yM: 3.2, aboveM: 2.4 } as const;
const WALL_HALF_HEIGHT_M = 0.35;

/** The dam, the vehicle and its trail, seen by a camera that follows and can be swung round. */
export class DiveScene {
  readonly #renderer: THREE.WebGLRenderer;
  readonly #scene = new THREE.Scene();
  readonly #camera = new THREE.PerspectiveCamera(45, 1, 0.2, 400);
  readonly #controls: OrbitControls;
  readonly #vehicle = vehicleModel();
  readonly #trail = new THREE.Line(new THREE.BufferGeometry(), new THREE.LineBasicMaterial());
  readonly #perpendicular = new THREE.Line(
    new THREE.BufferGeometry(),
    new THREE.LineBasicMaterial(),
  );
  readonly #wall = new THREE.Mesh(new THREE.BufferGeometry(), translucent('#ffffff', 0.55));
  #setting?: { dam?: DamShape; colours: Colours; model: THREE.Object3D };
  #followed?: DiveHistory;

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, { enablePan: false, minDistance: 1.5, maxDistance: 120 });
    this.#controls.addEventListener('change', this.#render);

    const sun = new THREE.DirectionalLight('#ffffff', 1.2);
    sun.position.set(-1, 3, 2);
    // The tracked wall lies in the face, within its error, and must show from either side of it.
    this.#wall.material.depthTest = false;
    this.#scene.add(new THREE.AmbientLight('#ffffff', 1.3), sun);
    this.#scene.add(this.#vehicle, this.#trail, this.#perpendicular, this.#wall);
  }

  paint(content: SceneContent, size: Size): void {
    const { dive, colours } = content;
    const depthM = dive.latest.depth?.depthM ?? 0;
    this.#dress(content);
    this.#vehicle.position.copy(inSpace(dive.pose, depthM));
    this.#vehicle.rotation.y = -dive.pose.headingRad;
    this.#trail.material.color.set(colours.text);
    reshape(this.#trail, [
      ...dive.trail.map((at) => inSpace(at, at.depthM)),
      this.#vehicle.position,
    ]);
    this.#showWall(content, depthM);
    this.#follow(dive, depthM);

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

  /** The dam where its shape is known, and otherwise a grid of metres. */
  #dress({ dam, colours }: SceneContent): void {
    if (this.#setting?.colours === colours && this.#setting.dam === dam) return;
    if (this.#setting) release(this.#setting.model);
    const model = dam ? damModel(dam, colours) : surfaceGrid(colours);
    this.#setting = { dam, colours, model };
    this.#scene.add(model);
    this.#scene.background = new THREE.Color(colours.panel);
    this.#scene.fog = new THREE.Fog(colours.panel, 15, 160);
  }

  #showWall({ dive, wall: { fix, tone }, colours }: SceneContent, depthM: number): void {
    this.#wall.visible = this.#perpendicular.visible = fix !== undefined;
    if (!fix) return;
    const { line, foot } = outlineOf(fix, fix.from, dive.latest.sonar?.rangeM ?? Infinity);
    this.#wall.geometry.dispose();
    this.#wall.geometry = curtain(line, depthM - WALL_HALF_HEIGHT_M, depthM + WALL_HALF_HEIGHT_M);
    reshape(this.#perpendicular, [this.#vehicle.position, inSpace(foot, depthM)]);
    for (const { material } of [this.#wall, this.#perpendicular]) material.color.set(colours[tone]);
  }

  #follow(dive: DiveHistory, depthM: number): void {
    const { target } = this.#controls;
    if (dive === this.#followed) this.#camera.position.sub(target).add(this.#vehicle.position);
    else this.#camera.position.copy(viewpointOf(dive.pose, depthM));
    if (dive.latest.pose) this.#followed = dive;
    this.#camera.lookAt(target.copy(this.#vehicle.position));
  }
}

function viewpointOf(pose: Pose, depthM: number): THREE.Vector3 {
  return inSpace(fromFrame(pose, VIEWPOINT), depthM - VIEWPOINT.aboveM);
}

function reshape(line: THREE.Line, points: THREE.Vector3[]): void {
  line.geometry.dispose();
  line.geometry = new THREE.BufferGeometry().setFromPoints(points);
}
