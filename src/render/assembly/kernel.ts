// AssemblyScript: the picture of the wave model, four cells at a time.
//
// Memory holds the packed waves, then the sums for one row, then the heights of the frame before, then the pixels.
// The caller lays out the last two, and grows the memory.

/* eslint-disable prefer-const -- the caller sets the exported inputs */

const WAVE_BYTES: i32 = 48;
const SUMS_START: i32 = 256 * WAVE_BYTES;
// For each group of four cells, one vector each of:
const HEIGHT = 0;
const PRESENCE = 16;
const RED = 32;
const GREEN = 48;
const BLUE = 64;
const SHARES = 80;
const GROUP_BYTES: i32 = 96;

const SINE = 0;
const TRIANGLE = 1;
const SQUARE = 2;

const FRONT_SOFTNESS: f32 = 4;
/** The distance at which spreading alone halves a wave. */
const HALVING: f32 = 1 / 0.006;

// The inputs of `draw`. The caller sets them by name.
export let waveCount: i32 = 0;
export let columns: i32 = 0;
export let rows: i32 = 0;
export let cellWidth: f32 = 0;
export let cellHeight: f32 = 0;
export let waveform: i32 = SINE;
export let vivid: bool = false;
export let intensity: f32 = 0;
export let trough: i32 = 0;
export let keep: f32 = 0;
export let heightsStart: i32 = 0;
export let pixelsStart: i32 = 0;

function all(value: f32): v128 {
  return f32x4.splat(value);
}

function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

function addTo(address: i32, value: v128): void {
  v128.store(address, f32x4.add(v128.load(address), value));
}

/** sin(2πv) for v from −¼ to ¼, within 0.005: under half a step of 8-bit colour. */
function sine(v: v128): v128 {
  return f32x4.mul(v, multiplyAdd(f32x4.mul(v, v), all(-35.356), all(6.1923)));
}

/** `offset` is the distance behind the nearest crest, from −½ to ½ of a wavelength. */
function swingAt(offset: v128, waveform: i32, steepness: v128): v128 {
  const ramp = f32x4.sub(all(0.25), f32x4.abs(offset));
  if (waveform == SINE) return sine(ramp);
  if (waveform == TRIANGLE) return f32x4.mul(ramp, all(4));
  const jump = sine(
    f32x4.pmax(f32x4.pmin(f32x4.mul(waveform == SQUARE ? ramp : offset, steepness), all(0.25)), all(-0.25)),
  );
  return waveform == SQUARE ? jump : multiplyAdd(offset, all(-2), jump);
}

/** Rounds values from 0 to 255 into the low byte of each lane, faster than a conversion would. */
function toByte(v: v128): v128 {
  return v128.and(f32x4.add(v, all(8388608)), i32x4.splat(255));
}

/** Adds one wave to the cells of the row at `y` that lie inside its circle. */
function addWave(wave: i32, y: f32, columns: i32, cell: f32, waveform: i32, vivid: bool): void {
  const x = load<f32>(wave);
  const dy = y - load<f32>(wave, 4);
  const front = load<f32>(wave, 20);
  if (abs(dy) >= front) return;
  const halfChord = sqrt(front * front - dy * dy);
  const firstGroup = max(0, <i32>((x - halfChord) / cell)) >> 2;
  const lastGroup = min(columns - 1, <i32>((x + halfChord) / cell)) >> 2;

  // From here on lengths are in wavelengths, which saves the loop a multiplication.
  const wavelength = load<f32>(wave, 8);
  const phase = all(load<f32>(wave, 12));
  const steepness = all(load<f32>(wave, 28));
  // (1 − d / reach) / (1 + d / HALVING) is also gain / (d + HALVING) − floor, which takes fewer steps.
  const reach = load<f32>(wave, 16);
  const strength = load<f32>(wave, 24);
  const floor = (strength * HALVING) / reach;
  const gain = floor * (reach + HALVING);
  // The soft front is a steep line that cuts that curve just before the front, and nowhere else.
  const frontSlope = max((gain / (front - FRONT_SOFTNESS + HALVING) - floor) / FRONT_SOFTNESS, strength / front);
  const floors = all(floor);
  const gains = all(gain / wavelength);
  const halving = all(HALVING / wavelength);
  const fronts = all(front / wavelength);
  const frontSlopes = all(frontSlope * wavelength);
  const red = all(load<f32>(wave, 32));
  const green = all(load<f32>(wave, 36));
  const blue = all(load<f32>(wave, 40));
  const dySquared = all((dy / wavelength) * (dy / wavelength));
  const stride = all((4 * cell) / wavelength);

  let dx = multiplyAdd(f32x4(0.125, 0.375, 0.625, 0.875), stride, all((<f32>firstGroup * 4 * cell - x) / wavelength));
  // Taken one group ahead, so that the rest of the loop never waits for a square root.
  let next = f32x4.sqrt(multiplyAdd(dx, dx, dySquared));
  const end = SUMS_START + lastGroup * GROUP_BYTES;
  for (let sums = SUMS_START + firstGroup * GROUP_BYTES; sums <= end; sums += GROUP_BYTES) {
    const d = next;
    dx = f32x4.add(dx, stride);
    next = f32x4.sqrt(multiplyAdd(dx, dx, dySquared));
    const falloff = f32x4.sub(f32x4.div(gains, f32x4.add(d, halving)), floors);
    const amplitude = f32x4.pmax(f32x4.pmin(falloff, f32x4.mul(f32x4.sub(fronts, d), frontSlopes)), all(0));
    const cycles = f32x4.sub(phase, d);
    const height = f32x4.mul(amplitude, swingAt(f32x4.sub(cycles, f32x4.nearest(cycles)), waveform, steepness));
    addTo(sums + HEIGHT, height);
    addTo(sums + PRESENCE, amplitude);
    let share = amplitude;
    if (vivid) {
      share = f32x4.add(amplitude, height);
      share = f32x4.mul(share, share);
      share = f32x4.mul(share, share);
      addTo(sums + SHARES, share);
    }
    addTo(sums + RED, f32x4.mul(share, red));
    addTo(sums + GREEN, f32x4.mul(share, green));
    addTo(sums + BLUE, f32x4.mul(share, blue));
  }
}

/** The colours of one group of cells, as RGBA bytes. */
function paint(sums: i32, height: v128, intensity: f32, trough: i32, vivid: bool): v128 {
  // A Padé approximant of tanh, within 0.006.
  const v = f32x4.pmin(f32x4.mul(f32x4.abs(height), all(1.2)), all(3));
  const square = f32x4.mul(v, v);
  const level = f32x4.div(
    f32x4.mul(v, multiplyAdd(square, all(10), all(105))),
    multiplyAdd(square, f32x4.add(square, all(45)), all(105)),
  );
  const isCrest = f32x4.gt(height, all(0));
  const presence = v128.load(sums, PRESENCE);
  const opacity = f32x4.mul(
    f32x4.mul(level, f32x4.pmin(f32x4.mul(presence, all(1.1)), all(1))),
    v128.bitselect(all(255 * 0.42 * intensity), all(255 * 0.18 * intensity), isCrest),
  );
  const scale = f32x4.div(all(1), f32x4.add(vivid ? v128.load(sums, SHARES) : presence, all(1e-20)));
  const red = toByte(f32x4.mul(v128.load(sums, RED), scale));
  const green = i32x4.shl(toByte(f32x4.mul(v128.load(sums, GREEN), scale)), 8);
  const blue = i32x4.shl(toByte(f32x4.mul(v128.load(sums, BLUE), scale)), 16);
  const color = v128.bitselect(v128.or(red, v128.or(green, blue)), i32x4.splat(trough), isCrest);
  return v128.or(color, i32x4.shl(toByte(opacity), 24));
}

/** Draws a frame. A row's last group may spill into the next row, which then overwrites it. */
export function draw(): void {
  let heights = heightsStart;
  const sumBytes = ((columns + 3) >> 2) * GROUP_BYTES;
  for (let row = 0; row < rows; row++) {
    memory.fill(SUMS_START, 0, sumBytes);
    const y = (<f32>row + 0.5) * cellHeight;
    for (let wave: i32 = 0; wave < waveCount * WAVE_BYTES; wave += WAVE_BYTES) {
      addWave(wave, y, columns, cellWidth, waveform, vivid);
    }
    let pixel = pixelsStart + 4 * row * columns;
    for (let sums = SUMS_START; sums < SUMS_START + sumBytes; sums += GROUP_BYTES, heights += 16, pixel += 16) {
      const fresh = v128.load(sums, HEIGHT);
      const height = multiplyAdd(f32x4.sub(v128.load(heights), fresh), all(keep), fresh);
      v128.store(heights, height);
      v128.store(pixel, paint(sums, height, intensity, trough, vivid));
    }
  }
}
