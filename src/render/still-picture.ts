import { CpuRenderer } from './cpu/cpu-renderer.js';
import { createJsSummer } from './cpu/js-sum.js';
import type { Summer } from './cpu/cpu-renderer.js';
import type { Canvas, Scene } from './frame.js';
import { Painter } from './painter.js';

/** Draws one picture on a canvas of its own, on the CPU: the picture is the same, and it takes no WebGL context. */
export function drawStill(canvas: Canvas, scene: Scene, summer: Summer = createJsSummer()): void {
  new Painter(canvas, new CpuRenderer(canvas, summer)).draw(scene, {
    elapsed: 0,
    isMoving: false,
    onGpu: false,
    step: 0,
  });
}
