// `look="rings"` at scale 1, stated for one point at a time as the manual has it.

const smoothstep = (from, to, x) => {
  const v = Math.max(0, Math.min(1, (x - from) / (to - from)));
  return v * v * (3 - 2 * v);
};

/** How much of a pixel a line covers whose middle is `away` from the pixel's. */
const covered = (away, halfWidth) => Math.max(0, Math.min(away + 0.5, halfWidth) - Math.max(away - 0.5, -halfWidth));

/** The ring nearest to a distance, and how far that is from it. */
function nearestRing(d, travel, spacing) {
  const radius = travel + spacing * Math.round((d - travel) / spacing);
  return { radius, away: Math.abs(d - radius) };
}

const over = (layers) => 1 - layers.reduce((left, alpha) => left * (1 - alpha), 1);

/** The opacity of a project's own rings, at a distance `d` from its edge. */
export function ownRings(d, reach, travel, spacing) {
  const { radius, away } = nearestRing(d, travel, spacing);
  return radius < 0 || radius >= reach ? 0 : 0.8 * (1 - radius / reach) ** 1.4 * covered(away, 0.45);
}

/** The opacity at a point of a still picture of two dots that meet. */
export function twoDots(point, dots, reach, spacing) {
  const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
  const length = distance(...dots);
  const travel = length / 2;
  const lensAt = (d1, d2) =>
    (1 - smoothstep(0, Math.min(100, 0.36 * length), d1 + d2 - length)) * smoothstep(12, 76, Math.min(d1, d2));
  const ds = dots.map((dot) => distance(dot, point));
  const crossing = dots.map((dot, i) => {
    const { radius, away } = nearestRing(ds[i], travel, spacing);
    const onRing = { x: dot.x + ((point.x - dot.x) * radius) / ds[i], y: dot.y + ((point.y - dot.y) * radius) / ds[i] };
    const other = distance(dots[1 - i], onRing);
    const [lens, crest] = [lensAt(radius, other), (1 + Math.cos((2 * Math.PI * (other - travel)) / spacing)) / 2];
    return (0.25 + 0.65 * crest) * lens * covered(away, 0.3 + 0.7 * lens * crest);
  });
  const own = ds.map((d) => ownRings(d, reach, 0, spacing) * Math.max(0, 1 - lensAt(...ds) / 0.6));
  return over([0.06 * lensAt(...ds), ...own, ...crossing]);
}
