/** One triangle that covers the canvas. */
export const VERTEX_SHADER = /* glsl */ `#version 300 es
void main() {
  gl_Position = vec4(gl_VertexID & 1, gl_VertexID >> 1, .25, .25) * 4. - vec4(1, 1, 1, 0);
}`;

export const FRAGMENT_SHADER = /* glsl */ `#version 300 es
precision highp float;

// Three vectors for each wave, as packWaves lays them out.
layout(std140) uniform Waves { vec4 waves[768]; };
uniform sampler2D before;
uniform vec4 cells; // cell width and height (px), field height (px), wave count
uniform vec4 paint; // trough colour (0 to 255), intensity (0 to 2)
uniform vec3 mode; // waveform index, vivid (0 or 1), the share that the frame before keeps (0 to 1)
out vec4 color;

float softSign(float v) {
  return sin(1.5708 * clamp(v, -1., 1.));
}

void main() {
  vec2 point = gl_FragCoord.xy * cells.xy;
  point.y = cells.z - point.y;
  float height = 0., presence = 0., waveform = mode.x;
  vec4 tint = vec4(0, 0, 0, 1e-20);

  for (int i = 0; i < 3 * int(cells.w); i += 3) {
    vec4 wave = waves[i]; // x, y, wavelength (px), phase (cycles)
    vec4 extent = waves[i + 1]; // reach, front (px), strength (0 to 1), steepness of a jump (1 or more)
    float d = distance(point, wave.xy);
    if (d < extent.y) {
      float amplitude = extent.z * (1. - d / extent.x) / (1. + .006 * d) * min(1., (extent.y - d) / 4.),
        offset = fract(wave.w - d / wave.z + .5) - .5,
        triangle = 1. - 4. * abs(offset),
        swing = waveform < 1. ? softSign(triangle)
          : waveform < 2. ? triangle
          : waveform < 3. ? softSign(triangle * extent.w)
          : softSign(4. * offset * extent.w) - 2. * offset;
      height += amplitude * swing;
      presence += amplitude;
      tint += vec4(waves[i + 2].rgb, 1) * (mode.y > 0. ? pow(abs(amplitude * (1. + swing)), 4.) : amplitude);
    }
  }

  // Some GPUs give NaN for the tanh of a large value.
  color = tanh(min(5., 1.2 * abs(height))) * min(1., 1.1 * presence) * paint.w
    * (height > 0. ? .42 * vec4(tint.rgb / tint.a, 255) : .18 * vec4(paint.rgb, 255));
  // Rounding towards the new frame: with 8 bits, a plain blend would stall and leave a ghost.
  color = (color + trunc((255. * texelFetch(before, ivec2(gl_FragCoord), 0) - color) * mode.z)) / 255.;
}`;
