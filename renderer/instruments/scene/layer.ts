import type * as THREE from 'three';
import { release } from './space';

/** A part of a scene that is built again only when what it is made from has changed. */
export class Layer {
  #inputs: readonly unknown[] = [];
  #model?: THREE.Object3D;

  constructor(private readonly scene: THREE.Scene) {}

  show(inputs: readonly unknown[], build: () => THREE.Object3D | undefined): void {
    if (
      inputs.length === this.#inputs.length &&
      inputs.every((input, i) => input === this.#inputs[i])
    )
      return;
    if (this.#model) release(this.#model);
    this.#inputs = inputs;
    this.#model = build();
    if (this.#model) this.scene.add(this.#model);
  }
}
