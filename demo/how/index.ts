import { figure, type Figure } from './figure.js';
import { amplitudeAt, shapeOf, strengthAt, swingAt } from './formulas.js';
import { showInStep } from './in-step.js';

const LOOKS = ['wash', 'water', 'lines', 'dots', 'glow', 'rings'] as const;
const CELLS = [
  ['low', '6 px'],
  ['medium', '3 px'],
  ['high', 'at most 1 px'],
] as const;

function oneWave({ field, plot, caption, onInput }: Figure): void {
  onInput(({ wavelength, speed }) => {
    field.setConfig({ wavelength, speed });
    const shape = shapeOf(10, field);
    const span = field.clientWidth / 2;
    plot({ first: (x) => amplitudeAt(x * span, shape.reach) * swingAt((x * span) / shape.wavelength) });
    caption(
      `This project is heavy, which tightens its rings: the crests are ${Math.round(shape.wavelength)} px apart.`,
    );
  });
}

function twoWaves({ field, plot, caption, onInput }: Figure): void {
  const show = (): void => {
    const { wavelength, reach } = shapeOf(10, field);
    const ring = { x: field.clientWidth / 2, y: field.clientHeight / 4 };
    const distances = field.nodes.map((node) => Math.hypot(node.x - ring.x, node.y - ring.y));
    const [first, second] = distances.map(
      (d) => (x: number) => amplitudeAt(d, reach) * swingAt(3 * x - d / wavelength),
    );
    if (!second) return;
    plot({ first, second, sum: (x) => first(x) + second(x) });
    const lag = Math.abs(distances[0] - distances[1]) / wavelength;
    const agreement = swingAt(lag);
    const verdict =
      agreement > 0.5
        ? 'in step, and add up: constructive'
        : agreement < -0.5
          ? 'opposed, and cancel: destructive'
          : 'partly in step';
    caption(
      `The paths to the ring differ by ${lag.toFixed(2)} wavelengths. The waves arrive ${verdict}. The bold line is their sum.`,
    );
  };
  field.addEventListener('pointermove', (event) => event.buttons && show());
  field.addEventListener('node-moved', show);
  onInput(({ across }) => {
    field.querySelectorAll('resonance-project')[1].at = `${across}% 68%`;
    show();
  });
}

function looks({ field, caption, onInput }: Figure): void {
  onInput(({ look, tilt }) => {
    field.setConfig({ look: LOOKS[look - 1], tilt });
    caption(`look="${field.look}" tilt="${tilt}"`);
  });
}

function weight({ field, caption, onInput }: Figure): void {
  onInput((values) => {
    field.querySelector('resonance-project')!.weight = values.weight;
    const { wavelength, reach, lifespan } = shapeOf(values.weight, field);
    const life = lifespan === Infinity ? 'never fades' : `lasts ${lifespan.toFixed(1)} s`;
    caption(`Rings ${Math.round(wavelength)} px apart, reaching ${Math.round(reach)} px. It ${life}.`);
  });
}

function envelope({ field, plot, caption, onInput }: Figure): void {
  const project = { name: 'Ripple', color: '#2f7fb0', weight: 5 };
  onInput(({ moment, fadeBase }) => {
    field.fadeBase = fadeBase;
    const { lifespan } = shapeOf(project.weight, field);
    const strength = (age: number): number => strengthAt(age, lifespan);
    const age = (moment / 100) * lifespan;
    field.reset();
    field.place({ project, age, x: field.clientWidth / 2, y: field.clientHeight / 2 });
    plot({ first: (x) => strength(x * lifespan) }, moment / 100);
    caption(
      `At ${age.toFixed(1)} of ${lifespan.toFixed(1)} seconds, its strength is ${Math.round(100 * strength(age))}%.`,
    );
  });
}

function drift({ field, caption, onInput }: Figure): void {
  onInput((values) => {
    field.drift = values.drift;
    caption(
      values.drift
        ? 'A project holds still while you point at it or touch it.'
        : 'Without drift the projects stay where they were put.',
    );
  });
}

function grid({ field, caption, onInput }: Figure): void {
  onInput(({ quality }) => {
    const [name, size] = CELLS[quality - 1];
    field.quality = name;
    caption(`quality="${name}": a cell is ${size} wide.`);
  });
}

showInStep(document.getElementById('step')!);
oneWave(figure('one'));
twoWaves(figure('two'));
looks(figure('looks'));
weight(figure('weight'));
envelope(figure('envelope'));
drift(figure('drift'));
grid(figure('grid'));

// A figure is about the projects it was given, so a click on its water adds none.
for (const field of document.querySelectorAll('resonance-field')) {
  field.addEventListener(
    'click',
    (event) => event.composedPath().some((target) => target instanceof HTMLButtonElement) || event.preventDefault(),
    { capture: true },
  );
}
