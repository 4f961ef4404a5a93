import * as THREE from 'three';

import type { OpenBench } from '../../../electron/contract/bench';
import { yawOf } from '../../../electron/derived/conic-sensor';
import { isLocked } from '../../../electron/contract/estimates';
import { ORIGIN, polar, type Point } from '../../../electron/geometry/plane';

import { Layer } from '../../instruments/scene/layer';
import { OrbitView } from '../../instruments/scene/orbit-view';
import type { Colours } from '../../shell/colours';
import type { Size } from '../../shell/drawing';
import { swatchOf } from '../lights';
import {
  bodyModel,
  DECK_M,
  floorModel,
  lampModel,
  MIRROR_M,
  rayModel,
  sensorModel,
} from './robot-model';

/** The bench has y to the left; three.js has y up. */
function onFloor({ xM, yM }: Point, heightM = 0): THREE.Vector3 {
  return new THREE.Vector3(xM, heightM, -yM);
}

/** The robot, its trail and the light, with each bearing as a ray from the sensor. */
export class RobotScene {
  readonly #view: OrbitView;
  readonly #scene = new THREE.Scene();

  readonly #robot = new THREE.Scene();
  readonly #floor = new Layer(this.#scene);
  readonly #lamp = new Layer(this.#scene);
  readonly #body = new Layer(this.#robot);
  readonly #rays = new Layer(this.#robot);
  readonly #sensor = sensorModel();
  readonly #trail = new THREE.Line(new THREE.BufferGeometry(), new THREE.LineBasicMaterial());
  #rayGroup = new THREE.Group();

  constructor(canvas: HTMLCanvasElement) {
    this.#view = new OrbitView(canvas, this.#scene, { nearestM: 0.6, furthestM: 20 });
    this.#view.lookFrom(new THREE.Vector3(-1.4, 2.1, 2.1));
    this.#robot.add(this.#sensor);
    this.#scene.add(this.#robot, this.#trail);
  }

  paint(bench: OpenBench, colours: Colours, size: Size): void {
    const { run, sensor } = bench;
    const { pose = ORIGIN, trail = [], light = null } = run ?? {};
    const { wheelbaseM, diameterM } = sensor.wheels;
    this.#scene.background = new THREE.Color(colours.panel);
    this.#floor.show([colours], () => floorModel(colours));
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
    this.#view.follow(middle);
    this.#view.draw(size);
  }

  dispose(): void {
    this.#view.dispose();
  }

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
