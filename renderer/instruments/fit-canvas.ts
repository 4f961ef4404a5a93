import { Vector2, type WebGLRenderer } from 'three';
import type { Size } from '../shell/drawing';

/** Resizing clears and reallocates a canvas, so it is done only when the size has changed. */
export function fitCanvas(renderer: WebGLRenderer, { width, height }: Size): void {
  const { x, y } = renderer.getSize(new Vector2());
  if (x === width && y === height && renderer.getPixelRatio() === devicePixelRatio) return;
  renderer.setDrawingBufferSize(width, height, devicePixelRatio);
}
