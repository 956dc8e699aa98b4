// The numbers on the build sheet.
import type { Dielectric } from '../antenna/antenna.ts';
import { stripSections } from '../antenna/strip-surface.ts';
import { feedRadiusOfM } from '../antenna/winding.ts';
import { bendOf } from '../design/bend.ts';
import { sizesOf } from '../design/design.ts';
import { lineFormOf } from '../design/match-choice.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { ignoringBend } from '../design/shaping.ts';
import { antennaOf, overallLengthM, windingOfDesign } from '../design/to-antenna.ts';
import { readDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { lineOf } from '../review/antenna-checks.ts';
import { lineWarningsOf } from '../match/match.ts';
import { solveForChecks } from '../review/solve-for-checks.ts';
import { designConstraintsOf } from '../settings/constraints.ts';
import { checkTaskOptions, runInSlices, type TaskOptions } from '../task.ts';
import { distinctWarnings, type Warning } from '../warning.ts';
import { connectorFor } from '../workshop/bought-parts.ts';
import { quarterTurns, workshopSizes } from '../workshop/cutting-sizes.ts';
import { roundedDesign } from '../workshop/rounded-design.ts';
import { documentWith, requireSolvable } from './design.ts';
import { problemsOf, type DesignEvaluation } from './evaluate.ts';

interface PlasticDimensions {
  material: NonNullable<DesignDocument['radome']>['material'];
  innerDiameterM: number;
  outerDiameterM: number;
  lengthM: number;
}

/** Heights are measured from the ground plane or the cup's base, to the centre of the conductor. */
export interface BuildDimensions {
  /** The design with its sizes rounded for the workshop. Every other field is for this design. */
  design: DesignDocument;
  /** The overall length, including any former, radome and cup. */
  lengthM: number;
  /** `lengthToCutM` includes 5 % spare. For wire it includes the feed, and for tape it does not. */
  conductor: { diameterM: number; tapeWidthM?: number; lengthToCutM: number };
  winding: {
    /** At the widest turn. */
    mandrelDiameterM: number;
    /** From centre to centre, above any matching bend. Null for a non-uniform winding, which needs `quarterTurns`. */
    spacingM: number | null;
    /** The winding at every quarter turn, at every knot and at the tip. `distanceM` is measured along the conductor. */
    quarterTurns: { turn: number; heightM: number; distanceM: number; mandrelDiameterM: number }[];
  };
  feed: { heightM: number; radiusM: number; connector: string };
  reflector: DesignDocument['reflector'];
  boom?: { diameterM: number; lengthM: number };
  /** For a printed former, the diameters are those of the ribs' inner and outer edges. */
  former?: PlasticDimensions & {
    kind: 'pipe' | 'rod' | 'printed';
    ribs?: { count: number; thicknessM: number };
  };
  radome?: PlasticDimensions;
  match: {
    bend?: { turns: number; startHeightM: number; endHeightM: number };
    /** `gapM` is the air under the strip, at the feed. */
    strip?: { turns: number; widthM: number; endWidthM?: number; gapM: number };
    line?: {
      medium: 'strip' | 'wire' | 'microstrip' | 'cable';
      lengthM: number;
      /** One for a uniform line, several for a taper and none for a cable. A strip's height is that of its underside. */
      sections: { fromConnectorM: number; widthM: number; heightM: number; impedanceOhm: number }[];
      cable?: { name?: string; impedanceOhm: number; velocityFactor: number };
    };
    /** The error, up to 0.5 mm, that each size tolerates with a VSWR under 2. Empty if the design is not matched. */
    tolerances: {
      part: 'bend' | 'strip' | 'line';
      size: 'gap' | 'length' | 'width';
      allowedErrorM: number;
    }[];
  };
  /** The failed design checks. Do not build a design that has any. */
  problems: DesignEvaluation['problems'];
  warnings: Warning[];
}

const plasticDimensions = (
  material: PlasticDimensions['material'],
  { innerDiameterM, outerDiameterM, lengthM }: Dielectric,
): PlasticDimensions => ({ material, innerDiameterM, outerDiameterM, lengthM });

/** The dimensions that the page's build sheet gives, in metres, for the design rounded in its `workshopUnit`. */
export async function buildDimensions(
  design: DesignDocument,
  options: TaskOptions = {},
): Promise<BuildDimensions> {
  checkTaskOptions(options);
  const settings = readDocument(design);
  requireSolvable(settings);
  const built = roundedDesign(settings.design, settings.lengthUnit);
  const input = await runInSlices(solveForChecks(built, designConstraintsOf(settings)), options);
  const [antenna, sizes, kind] = [antennaOf(built), sizesOf(built), reflectorKindOf(built)];
  const { mandrelDiameterM, wireToCutM } = workshopSizes(built);
  const [body, bend, line] = [ignoringBend(built), bendOf(built), lineOf(input).part];
  const { strip, tapeWidthM } = antenna;
  const rounded = documentWith(settings, built);
  const { former, radome } = rounded;
  const [formerPart, radomePart] = [antenna.dielectrics?.[0], antenna.dielectrics?.at(-1)];
  return {
    design: rounded,
    lengthM: overallLengthM(built),
    conductor: {
      diameterM: sizes.wireDiameterM,
      ...(tapeWidthM && { tapeWidthM }),
      lengthToCutM: wireToCutM,
    },
    winding: {
      mandrelDiameterM,
      spacingM: windingOfDesign(body).isUniform ? workshopSizes(body).spacingsM[0] : null,
      quarterTurns: quarterTurns(built).map(({ turn, heightM, distanceM, mandrelDiameterM }) => ({
        turn,
        heightM,
        distanceM,
        mandrelDiameterM,
      })),
    },
    feed: {
      heightM: sizes.feedHeightM,
      radiusM: feedRadiusOfM(antenna),
      connector: connectorFor(built).name,
    },
    reflector: {
      kind: built.reflector,
      ...(!kind.isInfinite && { sizeM: sizes.reflectorSizeM }),
      ...(kind.hasWall && { depthM: sizes.cupDepthM, rimDiameterM: sizes.rimDiameterM }),
    },
    ...(built.hasBoom && {
      boom: { diameterM: sizes.boomDiameterM, lengthM: windingOfDesign(built).end.heightM },
    }),
    ...(former && {
      former: {
        kind: former.kind,
        ...plasticDimensions(former.material, formerPart!),
        ...(formerPart?.kind === 'ribs' && {
          ribs: { count: formerPart.count, thicknessM: formerPart.thicknessM },
        }),
      },
    }),
    ...(radome && { radome: plasticDimensions(radome.material, radomePart!) }),
    match: {
      ...(bend && { bend }),
      ...(strip && { strip: { ...strip, gapM: stripSections(antenna)[0]!.gapM } }),
      ...(line && {
        line: {
          medium: lineFormOf(built),
          lengthM: line.lengthM,
          sections: line.stations.map(({ ohm, ...station }) => ({ ...station, impedanceOhm: ohm })),
          ...(line.cable && {
            cable: {
              ...(line.cable.name && { name: line.cable.name }),
              impedanceOhm: line.cable.ohm,
              velocityFactor: line.cable.velocityFactor,
            },
          }),
        },
      }),
      tolerances: (input.tolerances ?? []).map(({ part, size, allowedErrorM }) => ({
        part,
        size,
        allowedErrorM,
      })),
    },
    problems: problemsOf(input),
    warnings: distinctWarnings(input.points[0]!.warnings, lineWarningsOf(lineOf(input))),
  };
}
