import { columns, heights, intensity, pixels, rowCount, tints, trough } from './inputs';
import { all, multiplyAdd, squared, toByte } from './lanes';

/** As `looks/wash.ts`. A row's last group may spill into the next row, which then overwrites it. */
export function paintWash(): void {
  const crestOpacity = all(0.42 * intensity);
  const troughOpacity = all(0.18 * intensity);
  const troughPaint = i32x4.splat(trough);
  const rowBytes = 4 * columns;
  const heightsStart = heights;
  const tintsStart = tints;
  let cell = 0;
  for (let row = 0; row < rowCount; row++) {
    const end = pixels + (row + 1) * rowBytes;
    for (let pixel = end - rowBytes; pixel < end; pixel += 16, cell += 16) {
      const height = v128.load(heightsStart + cell);
      const tint = v128.load(tintsStart + cell);
      // A Padé approximant of tanh, within 0.006.
      const v = f32x4.pmin(f32x4.mul(f32x4.abs(height), all(1.2)), all(3));
      const square = squared(v);
      const level = f32x4.div(
        f32x4.mul(v, multiplyAdd(square, all(10), all(105))),
        multiplyAdd(square, f32x4.add(square, all(45)), all(105)),
      );
      const presence = f32x4.pmin(f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(tint, 24)), all(1.1)), all(255));
      const isCrest = f32x4.gt(height, all(0));
      const opacity = f32x4.mul(f32x4.mul(level, presence), v128.bitselect(crestOpacity, troughOpacity, isCrest));
      const color = v128.bitselect(v128.and(tint, i32x4.splat(0xffffff)), troughPaint, isCrest);
      v128.store(pixel, v128.or(color, i32x4.shl(toByte(opacity), 24)));
    }
  }
}
