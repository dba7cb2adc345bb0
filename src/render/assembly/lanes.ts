export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function multiplyAdd(a: v128, b: v128, c: v128): v128 {
  return f32x4.add(f32x4.mul(a, b), c);
}

export function squared(v: v128): v128 {
  return f32x4.mul(v, v);
}

/** Rounds values from 0 to 255 into the low byte of each lane, faster than a conversion would. */
export function toByte(v: v128): v128 {
  return v128.and(f32x4.add(v, all(8388608)), i32x4.splat(255));
}
