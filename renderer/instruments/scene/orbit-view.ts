import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import { radians } from '../../../electron/geometry/plane';
import type { Size } from '../../shell/drawing';
import { ARROWS, ZOOMS } from '../../shell/view-keys';
import { fitCanvas } from '../fit-canvas';
import { release } from './space';

const KEY_TURN_RAD = radians(10);

/** Lights a scene and draws it, from a camera that follows a point and can be turned round it. */
export class OrbitView {
  readonly #scene: THREE.Scene;
  readonly #renderer: THREE.WebGLRenderer;
  readonly #camera: THREE.PerspectiveCamera;
  readonly #controls: OrbitControls;

  constructor(
    canvas: HTMLCanvasElement,
    scene: THREE.Scene,
    { nearestM, furthestM }: { nearestM: number; furthestM: number },
  ) {
    this.#scene = scene;
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    this.#camera = new THREE.PerspectiveCamera(45, 1, nearestM / 8, furthestM * 4);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, {
      enablePan: false,
      minDistance: nearestM,
      maxDistance: furthestM,
      cursorStyle: 'grab',
    });
    this.#controls.addEventListener('change', this.#render);
    canvas.addEventListener('keydown', this.#onKey);

    const sun = new THREE.DirectionalLight('#ffffff', 1.2);
    sun.position.set(-1, 3, 2);
    scene.add(new THREE.AmbientLight('#ffffff', 1.3), sun);
  }

  /** Moves the camera with the point, keeping the side and distance that it is seen from. */
  follow(point: THREE.Vector3): void {
    const { target } = this.#controls;
    this.#camera.position.sub(target).add(point);
    target.copy(point);
  }

  lookFrom(position: THREE.Vector3): void {
    this.#camera.position.copy(position);
  }

  draw(size: Size): void {
    fitCanvas(this.#renderer, size);
    this.#camera.lookAt(this.#controls.target);
    this.#camera.aspect = size.width / size.height;
    this.#camera.updateProjectionMatrix();
    this.#render();
  }

  dispose(): void {
    this.#renderer.domElement.removeEventListener('keydown', this.#onKey);
    this.#controls.dispose();
    release(this.#scene);
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  /** An arrow turns the scene as a drag that way would. */
  readonly #onKey = (event: KeyboardEvent): void => {
    const [step, zoomBy] = [ARROWS[event.key], ZOOMS[event.key]];
    if (step) {
      this.#controls.rotateLeft(KEY_TURN_RAD * step[0]);
      this.#controls.rotateUp(KEY_TURN_RAD * step[1]);
      event.preventDefault();
    } else if (zoomBy) this.#controls.dollyIn(zoomBy);
  };

  readonly #render = (): void => {
    this.#renderer.render(this.#scene, this.#camera);
  };
}
