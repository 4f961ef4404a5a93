import * as THREE from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { OpenBench } from '../../../electron/contract/bench';
import { yawOf } from '../../../electron/contract/conic';
import { isLocked } from '../../../electron/contract/estimates';
import { ORIGIN, polar, type Point } from '../../../electron/contract/geometry';
import { fitCanvas } from '../../instruments/fit-canvas';
import { Layer } from '../../instruments/scene/layer';
import { release } from '../../instruments/scene/space';
import type { Colours } from '../../shell/colours';
import type { Size } from '../../shell/drawing';
import { swatchOf } from '../lights';
import { bodyModel, DECK_M, lampModel, MIRROR_M, rayModel, sensorModel } from './robot-model';

const FLOOR_M = 12;

/** The bench has y to the left; three.js has y up. */
function onFloor({ xM, yM }: Point, heightM = 0): THREE.Vector3 {
  return new THREE.Vector3(xM, heightM, -yM);
}

/** The robot, its trail and the light, with each bearing as a ray from the sensor. */
export class RobotScene {
  readonly #renderer: THREE.WebGLRenderer;
  readonly #scene = new THREE.Scene();
  readonly #camera = new THREE.PerspectiveCamera(40, 1, 0.05, 100);
  readonly #controls: OrbitControls;
  readonly #robot = new THREE.Scene();
  readonly #floor = new Layer(this.#scene);
  readonly #lamp = new Layer(this.#scene);
  readonly #body = new Layer(this.#robot);
  readonly #rays = new Layer(this.#robot);
  readonly #sensor = sensorModel();
  readonly #trail = new THREE.Line(new THREE.BufferGeometry(), new THREE.LineBasicMaterial());
  #rayGroup = new THREE.Group();

  constructor(canvas: HTMLCanvasElement) {
    this.#renderer = new THREE.WebGLRenderer({ canvas, antialias: true });
    this.#camera.position.set(-1.6, 2.4, 2.4);
    this.#controls = new OrbitControls(this.#camera, canvas);
    Object.assign(this.#controls, { enablePan: false, minDistance: 0.6, maxDistance: 20 });
    this.#controls.addEventListener('change', this.#render);
    const sun = new THREE.DirectionalLight('#ffffff', 1.4);
    sun.position.set(-1, 3, 2);
    this.#robot.add(this.#sensor);
    this.#scene.add(new THREE.AmbientLight('#ffffff', 1.2), sun, this.#robot, this.#trail);
  }

  paint(bench: OpenBench, colours: Colours, size: Size): void {
    const { run, sensor } = bench;
    const { pose = ORIGIN, trail = [], light = null } = run ?? {};
    const { wheelbaseM, diameterM } = sensor.wheels;
    this.#scene.background = new THREE.Color(colours.panel);
    this.#floor.show(
      [colours],
      () => new THREE.GridHelper(FLOOR_M, 2 * FLOOR_M, colours.grid, colours.grid),
    );
    this.#body.show([colours, wheelbaseM, diameterM], () => bodyModel(sensor.wheels, colours));
    this.#robot.position.copy(onFloor(pose));
    this.#robot.rotation.y = pose.headingRad;

    this.#trail.geometry.dispose();
    this.#trail.geometry = new THREE.BufferGeometry().setFromPoints(
      [...trail, pose].map((point) => onFloor(point, 0.005)),
    );
    this.#trail.material.color.set(colours.text);

    const first = sensor.lights.at(0);
    const swatch = first && swatchOf(first);
    this.#lamp.show([swatch, light?.xM, light?.yM], () => {
      if (!light || !swatch) return undefined;
      return lampModel(swatch).translateX(light.xM).translateZ(-light.yM);
    });
    this.#showSensor(bench);

    const middle = light ? onFloor(light).lerp(onFloor(pose), 0.6) : onFloor(pose);
    // An early estimate can put the light anywhere, and the robot must stay in view.
    middle.sub(this.#robot.position).clampLength(0, 0.8).add(this.#robot.position);
    this.#camera.position.sub(this.#controls.target).add(middle);
    this.#camera.lookAt(this.#controls.target.copy(middle));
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

  /** Without a mount, nobody knows where on the robot a bearing points. */
  #showSensor({ run, mount: saved, sighting, sensor }: OpenBench): void {
    const mount = (run?.phase === 'recording' ? null : saved) ?? run?.estimate?.mount;
    const place = mount ? polar(mount.rhoM, mount.phiRad) : ORIGIN;
    this.#sensor.position.copy(onFloor(place, DECK_M));
    const names = sensor.lights.map(({ name }) => name);
    this.#rays.show([names.join('\n')], () => {
      this.#rayGroup = new THREE.Group();
      for (const light of sensor.lights) this.#rayGroup.add(rayModel(swatchOf(light)));
      return this.#rayGroup;
    });
    this.#rayGroup.position.copy(onFloor(place, MIRROR_M));
    this.#rayGroup.children.forEach((ray, i) => {
      const seen = sighting?.lights.find(({ name }) => name === names[i]);
      ray.visible = false;
      if (!mount || !seen || !isLocked(seen)) return;
      ray.visible = true;
      ray.rotation.y = seen.bearingRad + yawOf(mount);
    });
  }
}
