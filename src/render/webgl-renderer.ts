import { FLOATS_PER_WAVE, MAX_WAVES, packWaves, WAVEFORMS } from './packed-waves.js';
import type { Frame, Renderer } from './renderer.js';
import { FRAGMENT_SHADER, VERTEX_SHADER } from './shaders.js';

/** Browsers allow about 16 contexts and then drop the oldest, which may be the host page's own. */
const MAX_CONTEXTS = 8;
const SOFTWARE_RASTERISER = /swiftshader|llvmpipe|softpipe|software|basic render/i;

let liveContexts = 0;
/** Finding out costs a context, so it is done once for the page. */
let lacksGpu = false;

function isSoftware(gl: WebGL2RenderingContext): boolean {
  const name = gl.getParameter(gl.RENDERER) as string;
  // Firefox tells the name at once and warns about the extension; the others hide it behind "WebKit WebGL".
  const unmasked = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  return SOFTWARE_RASTERISER.test(unmasked ? (gl.getParameter(unmasked.UNMASKED_RENDERER_WEBGL) as string) : name);
}

function link(gl: WebGL2RenderingContext): WebGLProgram | undefined {
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ] as const) {
    const shader = gl.createShader(type)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  return gl.getProgramParameter(program, gl.LINK_STATUS) ? program : undefined;
}

export function createWebglRenderer(canvas: HTMLCanvasElement, needsGpu?: boolean): Renderer {
  if (liveContexts >= MAX_CONTEXTS || (needsGpu && lacksGpu)) throw new Error();
  // Smoothing reads the frame before from the drawing buffer.
  const gl = canvas.getContext('webgl2', {
    antialias: false,
    depth: false,
    preserveDrawingBuffer: true,
    powerPreference: 'low-power',
  })!;
  const release = (): void => gl.getExtension('WEBGL_lose_context')?.loseContext();
  if (needsGpu) lacksGpu = isSoftware(gl);
  const program = needsGpu && lacksGpu ? undefined : link(gl);
  if (!program) {
    release();
    throw new Error();
  }

  liveContexts++;
  const packed = new Float32Array(MAX_WAVES * FLOATS_PER_WAVE);
  const [cells, paint, mode] = ['cells', 'paint', 'mode'].map((name) => gl.getUniformLocation(program, name));
  gl.useProgram(program);
  gl.bindBufferBase(gl.UNIFORM_BUFFER, 0, gl.createBuffer());
  gl.bindTexture(gl.TEXTURE_2D, gl.createTexture());
  gl.texParameteri(gl.TEXTURE_2D, gl.TEXTURE_MIN_FILTER, gl.NEAREST);
  return {
    draw(frame: Frame): void {
      const { waves, size, grid, waveform, vivid, intensity, trough, keep } = frame;
      const { width, height } = grid;
      packWaves(frame, packed);
      gl.bufferData(gl.UNIFORM_BUFFER, packed, gl.DYNAMIC_DRAW);
      gl.uniform4f(cells, size.width / width, size.height / height, size.height, waves.length);
      gl.uniform4f(paint, trough[0], trough[1], trough[2], intensity);
      gl.uniform3f(mode, WAVEFORMS.indexOf(waveform), vivid ? 1 : 0, keep);
      if (keep) gl.copyTexImage2D(gl.TEXTURE_2D, 0, gl.RGBA, 0, 0, width, height, 0);
      gl.viewport(0, 0, width, height);
      gl.drawArrays(gl.TRIANGLES, 0, 3);
    },
    dispose(): void {
      liveContexts--;
      release();
    },
  };
}
