/** A quadrature rule on [0, 1]. */
export interface QuadratureRule {
  nodes: Float64Array;
  weights: Float64Array;
}

const rules: QuadratureRule[] = [];

/** The Gauss-Legendre rule with `count` nodes, which are found by Newton's method on the Legendre polynomial. */
export function gaussLegendre(count: number): QuadratureRule {
  if (rules[count]) return rules[count];
  const rule = { nodes: new Float64Array(count), weights: new Float64Array(count) };
  for (let i = 0; i < count; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (count + 0.5));
    let slope = 1;
    for (let step = 0; step < 8; step++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= count; n++)
        [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      slope = (count * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    rule.nodes[i] = (x + 1) / 2;
    rule.weights[i] = 1 / ((1 - x * x) * slope * slope);
  }
  return (rules[count] = rule);
}

/** Writes the value at x of each Lagrange basis polynomial of `nodes` to `out`. */
export function lagrangeBasis(nodes: Float64Array, x: number, out: Float64Array): void {
  for (let i = 0; i < nodes.length; i++) {
    let numerator = 1;
    let denominator = 1;
    for (let j = 0; j < nodes.length; j++) {
      if (j === i) continue;
      numerator *= x - nodes[j]!;
      denominator *= nodes[i]! - nodes[j]!;
    }
    out[i] = numerator / denominator;
  }
}
