// Two pairs of waves: one keeps in step, and the other goes in and out of it until it gets a shared tag.
import { swingAt } from './formulas.js';
import { line, pointsOf, type Curve } from './plot.js';

/** Crests across a plot, and how many more a wave has that is out of step. */
const [CRESTS, SURPLUS] = [7, 1.25];
const CRESTS_A_SECOND = 0.6;
/** Seconds in which a wave falls into step. */
const SETTLING = 1.2;
/** In a plot that goes from −1.1 to 1.1: a wave's height, and the levels of both waves and of their sum. */
const [HEIGHT, LEVELS] = [0.25, [0.82, 0.6, -0.5]];

/** Both waves above, and their sum under them. */
function plotPair(svg: SVGElement, waves: Record<string, Curve>): void {
  const [first, second] = Object.values(waves);
  const curves = Object.entries<Curve>({ ...waves, sum: (x) => first(x) + second(x) });
  svg.replaceChildren(
    ...curves.map(([name, curve], i) =>
      line(
        name,
        pointsOf((x) => LEVELS[i] + HEIGHT * curve(x)),
      ),
    ),
  );
}

export function showInStep(root: HTMLElement): void {
  const field = root.querySelector('resonance-field')!;
  const [left, right] = root.querySelectorAll('svg');
  const sharesTag = root.querySelector('input')!;
  let [travel, surplus, isInSight] = [0, SURPLUS, false];
  let frame = 0;

  const wanted = (): number => (sharesTag.checked ? 0 : SURPLUS);

  function draw(): void {
    const inStep: Curve = (x) => swingAt(CRESTS * x - travel);
    // The lag repeats with every whole cycle, so that falling into step is as gentle after an hour as at first.
    const lag = ((travel * SURPLUS) / CRESTS) % 1;
    const drifting: Curve = (x) => swingAt((CRESTS + surplus) * x - travel - (lag * surplus) / SURPLUS);
    plotPair(left, { first: inStep, second: inStep });
    plotPair(right, { third: drifting, second: inStep });
  }

  /** The curves move while the field does, so its Pause and the visitor's wish for less motion hold for both. */
  function run(before?: number): void {
    cancelAnimationFrame(frame);
    const moves = field.playing && isInSight;
    if (!moves) surplus = wanted();
    draw();
    if (!moves) return;
    frame = requestAnimationFrame((now) => {
      const seconds = Math.min(0.1, (now - (before ?? now)) / 1000);
      const most = (SURPLUS * seconds) / SETTLING;
      travel += CRESTS_A_SECOND * seconds;
      surplus += Math.max(-most, Math.min(most, wanted() - surplus));
      run(now);
    });
  }

  function relate(): void {
    field.querySelector('[name=Kiln]')!.setAttribute('tags', sharesTag.checked ? 'clay' : '');
    root.querySelector('[role=status]')!.textContent = sharesTag.checked
      ? 'now share a tag too. They fall into step, and their rings meet.'
      : 'share none. They go in and out of step, and their sum swells and dies.';
    run();
  }

  sharesTag.addEventListener('change', relate);
  for (const type of ['field-play', 'field-pause']) field.addEventListener(type, () => run());
  new IntersectionObserver((entries) => {
    isInSight = entries.at(-1)!.isIntersecting;
    run();
  }).observe(root);
  relate();
}
