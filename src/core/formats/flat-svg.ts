// Writes flat patterns as SVG for a cutting machine, in millimetres, with one layer for each kind of line.
import {
  edgesOf,
  FLAT_LAYERS,
  layOutPieces,
  type FlatLayer,
  type FlatPath,
  type FlatPiece,
  type FlatPoint,
} from '../workshop/flat-piece.ts';

const COLOURS: Record<FlatLayer, string> = { cut: '#ff0000', fold: '#0000ff', mark: '#00a000' };
/**
 * An arc with a smaller sagitta than this is written as a line, because rounding errors distort a very
 * large radius.
 */
const MIN_SAGITTA_MM = 0.001;

const mm = (value: number): number => Number(value.toFixed(4));

/** The `d` attribute of an SVG path. The y axis of SVG points down, so y is measured down from `topMm`. */
export function pathData(path: FlatPath, topMm: number): string {
  const point = ([x, y]: FlatPoint): string => `${mm(x)} ${mm(topMm - y)}`;
  const edges = edgesOf(path).map(([{ at, arcRad = 0 }, to]) => {
    const chordMm = Math.hypot(to[0] - at[0], to[1] - at[1]);
    if ((chordMm * Math.abs(arcRad)) / 8 < MIN_SAGITTA_MM) return `L${point(to)}`;
    const radiusMm = mm(chordMm / (2 * Math.sin(Math.abs(arcRad) / 2)));
    return `A${radiusMm} ${radiusMm} 0 0 ${Number(arcRad < 0)} ${point(to)}`;
  });
  return `M${point(path.corners[0]!.at)}${edges.join('')}${path.isClosed ? 'Z' : ''}`;
}

export function toFlatSvg(flatPieces: FlatPiece[]): string {
  const { pieces, widthMm, heightMm } = layOutPieces(flatPieces);
  const layers = FLAT_LAYERS.flatMap((layer) => [
    `<g id="${layer}" inkscape:groupmode="layer" inkscape:label="${layer}" fill="none" stroke="${COLOURS[layer]}" stroke-width="0.1">`,
    ...pieces
      .flatMap(({ holes }) => (layer === 'cut' ? holes : []))
      .map(
        ({ at: [x, y], diameterMm }) =>
          `<circle cx="${mm(x)}" cy="${mm(heightMm - y)}" r="${mm(diameterMm / 2)}"/>`,
      ),
    ...pieces
      .flatMap(({ paths }) => paths.filter((path) => path.layer === layer))
      .map((path) => `<path d="${pathData(path, heightMm)}"/>`),
    '</g>',
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="${widthMm}mm" height="${heightMm}mm" viewBox="0 0 ${widthMm} ${heightMm}">`,
    ...layers,
    '</svg>\n',
  ].join('\n');
}
