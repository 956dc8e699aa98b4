// Copies a discretised antenna into the kernels' memory, and prepares the dielectric's reaction and the far field.
import type { Antenna } from '../antenna/antenna.ts';
import type { DielectricMesh } from './dielectric/dielectric-mesh.ts';
import { prepareDielectric, type DielectricReaction } from './dielectric/dielectric-reaction.ts';
import { insulationLossTerms } from './dielectric/insulation-loss.ts';
import { wireKernelOf } from './dielectric/wire-statics.ts';
import { prepareFarField, type FarField } from './far-field.ts';
import { acquireHeap } from './heap.ts';
import { discretise, type Discretisation, type PackedGeometry } from './mesh.ts';
import { packSegments, sliceOf } from './revolution/segment.ts';
import { equivalentWireOf } from './strip/equivalent-wire.ts';
import { packWire } from './wire/wire-matrix.ts';

/** A mesh that is ready to solve. The caller must release its heap when it is finished with it. */
export interface PackedMesh extends PackedGeometry {
  dielectric: (DielectricMesh & DielectricReaction) | null;
  farFieldOf: (k: number, amplitudes: Float64Array) => FarField;
}

export function packMesh(discretisation: Discretisation): PackedMesh {
  const heap = acquireHeap();
  const { wireModes, body, stripSections, dielectric: dielectricMesh } = discretisation;
  const kernel =
    dielectricMesh &&
    wireKernelOf(heap, dielectricMesh.layers, discretisation.wire, dielectricMesh.stiffness.length);
  const wire = {
    ...discretisation.wire,
    equivalents: stripSections.map((section) => equivalentWireOf(section, discretisation.wire, kernel)),
  };
  const sheets = dielectricMesh?.segments ?? [];
  const all = packSegments(heap, [...wireModes, ...sheets, ...body.segments]);
  const packed = {
    all,
    wireModes: sliceOf(all, 0, wireModes.length),
    dielectric: sliceOf(all, wireModes.length, sheets.length),
    body: sliceOf(all, wireModes.length + sheets.length, body.segments.length),
    wire: packWire(heap, wire),
  };
  const localTerms = [...discretisation.localTerms, ...insulationLossTerms(heap, wire, packed.wire)];
  const geometry = { ...discretisation, wire, localTerms, heap, packed };
  const dielectric = dielectricMesh &&
    kernel && { ...dielectricMesh, ...prepareDielectric(geometry, dielectricMesh, kernel) };
  return { ...geometry, dielectric, farFieldOf: prepareFarField({ ...geometry, dielectric }) };
}

export const meshAntenna = (antenna: Antenna, highestK: number, fineness = 1): PackedMesh =>
  packMesh(discretise(antenna, highestK, fineness));
