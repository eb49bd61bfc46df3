import { calculate, sum } from '../../tables/formulas.ts';
import type { Figure, Working } from '../../thread/figure.ts';
import type { Fit, Scatter } from '../../thread/joint.ts';
import { amountOf } from '../../thread/length.ts';

/** Laplace's odd function: the share of a normal distribution that lies between its mean and `z` σ from it. */
export function laplace(z: number): number {
  // The series Σ z^(2n+1)/(2n+1)!! has terms of one sign, so it loses no digits to cancellation.
  let [term, total] = [z, z];
  for (let odd = 3; Math.abs(term) > Number.EPSILON * Math.abs(total); odd += 2) {
    term *= (z * z) / odd;
    total += term;
  }
  return (total * Math.exp((-z * z) / 2)) / Math.sqrt(2 * Math.PI);
}

function inMicrometres(symbol: string, formula: string, operands: Working['operands'], places: number): Figure {
  return calculate(symbol, { formula, operands, operandScale: 'um', resultScale: 'um', rounding: places });
}

/** The spread of a fit's clearance, from the tolerances of its hole and its shaft. */
export function scatterOf(fit: Fit, TD: Figure, Td: Figure): Scatter {
  const mean = sum('Sm', '(upper + lower) / 2', { upper: fit.max, lower: fit.min }, 'um');
  const sigma = inMicrometres('σ', 'sqrt(TD ** 2 + Td ** 2) / 6', { TD, Td }, 2);
  return {
    mean,
    sigma,
    min: inMicrometres('S′ min', 'mean - 3 * sigma', { mean, sigma }, 1),
    max: inMicrometres('S′ max', 'mean + 3 * sigma', { mean, sigma }, 1),
    clearanceShare: 0.5 + laplace(amountOf(mean.value, 'um') / (sigma.unrounded ?? 1)),
  };
}
