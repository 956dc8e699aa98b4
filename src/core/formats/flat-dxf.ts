// Writes flat patterns as DXF for a cutting machine, in millimetres, with one layer for each kind of line.
import { Colors, DxfWriter, LWPolylineFlags, point2d, point3d, Units } from '@tarikjabiri/dxf';
import { FLAT_LAYERS, layOutPieces, type FlatPiece } from '../workshop/flat-piece.ts';

const COLOURS = { cut: Colors.Red, fold: Colors.Blue, mark: Colors.Green };

export function toFlatDxf(flatPieces: FlatPiece[]): string {
  const dxf = new DxfWriter();
  dxf.setUnits(Units.Millimeters);
  for (const layer of FLAT_LAYERS) dxf.addLayer(layer.toUpperCase(), COLOURS[layer], 'Continuous');
  for (const { paths, holes } of layOutPieces(flatPieces).pieces) {
    for (const { at, diameterMm } of holes)
      dxf.addCircle(point3d(...at, 0), diameterMm / 2, { layerName: 'CUT' });
    for (const { layer, corners, isClosed } of paths)
      dxf.addLWPolyline(
        corners.map(({ at, arcRad = 0 }) => ({ point: point2d(...at), bulge: Math.tan(arcRad / 4) })),
        { layerName: layer.toUpperCase(), flags: isClosed ? LWPolylineFlags.Closed : LWPolylineFlags.None },
      );
  }
  return dxf.stringify();
}
