import type { Size } from '../../model/geometry.js';
import type { Canvas, Frame, Renderer, SummedLook } from '../frame.js';
import { FLOATS_PER_WAVE, MAX_WAVES, packWaves, summingOf } from '../summing.js';
import { closeContext, compilePass, openContext, requireContext, type Uniforms } from './context.js';
import { lookShader, SUM_SHADER } from './shaders.js';

/** Each defines `vec4 look(vec2 point)`: the premultiplied colour at a point of the screen. See `shaders.ts`. */
export type Shaders = Record<SummedLook, string>;

const pair = ({ width, height }: Size): number[] => [width, height];

/** Sums the waves into one of two textures, taking turns so that smoothing can read the frame before. */
export class WebglRenderer implements Renderer {
  #gl: WebGL2RenderingContext;
  #shaders: Shaders;
  #sum: (uniforms: Uniforms) => void;
  #looks = new Map<string, (uniforms: Uniforms) => void>();
  #packed = new Float32Array(MAX_WAVES * FLOATS_PER_WAVE);
  #textures: WebGLTexture[];
  #framebuffer: WebGLFramebuffer;
  #grid?: Size;
  #mask?: Uint8Array;

  constructor(canvas: Canvas, shaders: Shaders, needsGpu: boolean) {
    this.#shaders = shaders;
    const gl = openContext(canvas, needsGpu);
    this.#gl = gl;
    try {
      this.#sum = compilePass(gl, SUM_SHADER);
    } catch (error) {
      this.dispose();
      throw error;
    }
    gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
    gl.pixelStorei(gl.UNPACK_ALIGNMENT, 1);
    // The second unit holds the mask under text, for good.
    gl.activeTexture(gl.TEXTURE1);
    this.#createTexture();
    gl.activeTexture(gl.TEXTURE0);
    this.#textures = [this.#createTexture(), this.#createTexture()];
    this.#framebuffer = gl.createFramebuffer();
  }

  draw(frame: Frame): void {
    const gl = this.#gl;
    requireContext(gl);
    const { size, grid, picture, projection, tuning, pen } = frame;
    const { scale, squash, slant } = projection;
    const view = { size: pair(size), grid: pair(grid), picture: pair(picture), scale, squash, slant };
    this.#prepare(frame);
    const [before, now] = this.#textures.reverse();

    gl.bindFramebuffer(gl.FRAMEBUFFER, this.#framebuffer);
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, now, 0);
    gl.bindTexture(gl.TEXTURE_2D, before);
    gl.viewport(0, 0, grid.width, grid.height);
    this.#sum({ ...view, ...summingOf(frame), waveCount: frame.waves.length, isMasked: frame.mask ? 1 : 0 });

    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.bindTexture(gl.TEXTURE_2D, now);
    gl.viewport(0, 0, picture.width, picture.height);
    const { look, intensity, wavelength } = tuning;
    if (!this.#looks.has(look)) this.#looks.set(look, compilePass(gl, lookShader(this.#shaders[look as SummedLook])));
    const trough = frame.trough.map((byte) => byte / 255);
    this.#looks.get(look)!({ ...view, intensity, wavelength, pen, trough, isDark: frame.isDark ? 1 : 0 });
  }

  /** Reading a pixel waits for the GPU, which `gl.finish` does not do in every browser. */
  finish(): void {
    const gl = this.#gl;
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  }

  dispose(): void {
    closeContext(this.#gl);
  }

  #createTexture(): WebGLTexture {
    const gl = this.#gl;
    const texture = gl.createTexture();
    gl.bindTexture(gl.TEXTURE_2D, texture);
    for (const filter of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
      gl.texParameteri(gl.TEXTURE_2D, filter, gl.NEAREST);
    return texture;
  }

  #prepare(frame: Frame): void {
    const gl = this.#gl;
    const { grid, mask } = frame;
    const { width, height } = grid;
    packWaves(frame, this.#packed);
    gl.bufferData(gl.UNIFORM_BUFFER, this.#packed, gl.DYNAMIC_DRAW);
    if (width !== this.#grid?.width || height !== this.#grid.height) {
      for (const texture of this.#textures) {
        gl.bindTexture(gl.TEXTURE_2D, texture);
        // Integers, because every WebGL 2 can draw into those, and not every one into floats.
        gl.texImage2D(gl.TEXTURE_2D, 0, gl.RG32UI, width, height, 0, gl.RG_INTEGER, gl.UNSIGNED_INT, null);
      }
    }
    if (mask && mask !== this.#mask) {
      gl.activeTexture(gl.TEXTURE1);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.R8, width, height, 0, gl.RED, gl.UNSIGNED_BYTE, mask);
      gl.activeTexture(gl.TEXTURE0);
    }
    this.#grid = grid;
    this.#mask = mask;
  }
}
