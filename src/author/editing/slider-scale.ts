import type { RangeRule } from '../../config/tuning.js';
import { clamp } from '../../model/geometry.js';

/** Between a value and its place on a slider, from 0 to 1. */
export interface SliderScale {
  positionOf(value: number): number;
  valueAt(position: number): number;
  /** The value so many of the rule's steps away. */
  stepped(value: number, steps: number): number;
}

/** An exponential curve through the rule's ends and `middle`; a straight line without one. */
export function sliderScale({ min, max, step, bare }: RangeRule, middle?: number): SliderScale {
  const least = bare === undefined ? min : 0;
  const span = max - least;
  const growth = middle === undefined ? 1 : ((max - middle) / (middle - least)) ** 2;
  const rounded = (value: number): number => clamp(Number((Math.round(value / step) * step).toFixed(2)), least, max);
  return {
    positionOf(value): number {
      const share = (value - least) / span;
      return growth === 1 ? share : Math.log(1 + share * (growth - 1)) / Math.log(growth);
    },
    valueAt: (position) => rounded(least + span * (growth === 1 ? position : (growth ** position - 1) / (growth - 1))),
    stepped: (value, steps) => rounded(value + steps * step),
  };
}
