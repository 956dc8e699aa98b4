// Updates the SVG paths that Plotly has drawn, without a Plotly redraw. For four figures, Plotly.react and even
// Plotly.animate take longer than a frame, whereas rewriting the paths takes a small fraction of a frame.
import type { Projection } from '../../figures/projection.ts';
import type { Trace } from '../../figures/traces.ts';

const SVG = 'http://www.w3.org/2000/svg';

function pathOf({ x, y, series }: Trace, project: Projection): string {
  let path = '';
  let pen = 'M';
  y.forEach((value, i) => {
    if (value !== null) path += pen + project(x[i]!, value, series).join(',');
    pen = value === null ? 'M' : 'L';
  });
  return path;
}

/** Plotly draws one path for each unbroken run of points. This reduces them to a single path, creating it if needed. */
function singleLinePath(lines: Element, { color, width, dash }: NonNullable<Trace['line']>): Element {
  while (lines.childElementCount > 1) lines.lastElementChild!.remove();
  const path = (lines.firstElementChild ??
    lines.appendChild(document.createElementNS(SVG, 'path'))) as SVGElement;
  setIfChanged(path, 'class', 'js-line');
  Object.assign(path.style, {
    fill: 'none',
    stroke: color,
    strokeWidth: `${width}px`,
    strokeDasharray: dash === 'solid' ? '' : dash,
  });
  return path;
}

/** Setting an attribute repaints the element even if the value is unchanged. */
function setIfChanged(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** Shows the points that `patchPaths` hid. Plotly reuses their elements without knowing that they are hidden. */
export function showHiddenPoints(plot: HTMLElement): void {
  for (const point of plot.querySelectorAll<SVGElement>('.point')) point.style.display = '';
}

/** Moves a trace's SVG elements to its new data. Returns false if elements are missing: Plotly must then redraw. */
export function patchPaths(group: SVGGElement | null, trace: Trace, project: Projection): boolean {
  if (!group) return trace.x.length === 0;
  group.style.opacity = String(trace.opacity);

  if (trace.marker) {
    const points = group.querySelectorAll<SVGPathElement>('.point');
    const drawn = [...trace.y.keys()].filter((i) => trace.y[i] !== null);
    if (points.length < drawn.length) return false;
    points.forEach((point, n) => (point.style.display = n < drawn.length ? '' : 'none'));
    drawn.forEach((i, n) => {
      setIfChanged(
        points[n]!,
        'transform',
        `translate(${project(trace.x[i]!, trace.y[i]!, trace.series).join(',')})`,
      );
      Object.assign(points[n]!.style, { fill: trace.marker!.color[i], stroke: trace.marker!.line.color[i] });
    });
    return true;
  }
  const lines = group.querySelector('.lines');
  const path = trace.fill
    ? group.querySelector<SVGElement>('.js-fill')
    : lines && trace.line && singleLinePath(lines, trace.line);
  if (path) setIfChanged(path, 'd', pathOf(trace, project));
  if (path && trace.fillcolor)
    Object.assign((path as SVGElement).style, { fill: trace.fillcolor, fillOpacity: 1 });
  return Boolean(path);
}
