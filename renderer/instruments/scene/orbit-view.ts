import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { Size } from '../../shell/drawing';
import { fitCanvas } from '../fit-canvas';
import { release } from './space';

/** Lights a scene and draws it, from a camera that follows a point and can be dragged round it. */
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
    this.#controls.dispose();
    release(this.#scene);
    this.#renderer.dispose();
    this.#renderer.forceContextLoss();
  }

  readonly #render = (): void => {
    this.#renderer.render(this.#scene, this.#camera);
  };
}
