// Models a built helix by its measurable dimensions, and the adjustments that a builder can make to it.
// It deliberately shares no arithmetic with the tuning advice that it is used to check.
import { antennaOf } from '../src/core/design/to-antenna.ts';

const degreesOf = (riseM, runM) => (Math.atan2(riseM, runM) * 180) / Math.PI;
const riseOfM = (runM, pitchDeg) => runM * Math.tan((pitchDeg * Math.PI) / 180);

/** A cylindrical design, built exactly to its nominal dimensions. Change any field to introduce a build error. */
export function buildOf(design) {
  const nominal = antennaOf(design);
  const { diameterM, pitchDeg, flatTurns, flatPitchRatio } = design;
  const [plastic] = nominal.dielectrics ?? [];
  return {
    nominal,
    mandrelM: diameterM - (nominal.tapeWidthM ? 0 : nominal.wireDiameterM),
    spacingM: riseOfM(Math.PI * diameterM, pitchDeg),
    turns: design.turns,
    coatM: 0,
    feedHeightM: nominal.feedHeightM,
    bendTurns: flatTurns,
    bendRiseM: riseOfM(Math.PI * diameterM * flatTurns, flatPitchRatio * pitchDeg),
    strip: nominal.strip,
    permittivity: plastic?.permittivity,
    wallM: plastic && (plastic.outerDiameterM - plastic.innerDiameterM) / 2,
    plasticLengthM: plastic?.lengthM,
  };
}

const acrossM = ({ nominal, mandrelM, coatM }) =>
  mandrelM + (nominal.tapeWidthM ? 0 : nominal.wireDiameterM + 2 * coatM);

export function antennaFrom(build) {
  const { nominal, mandrelM, spacingM, turns, coatM, feedHeightM, bendTurns, bendRiseM, strip } = build;
  const diameterM = acrossM(build);
  const pitchDeg = degreesOf(spacingM, Math.PI * diameterM);
  const flatDeg = degreesOf(bendRiseM, Math.PI * diameterM * bendTurns);
  const [plastic] = nominal.dielectrics ?? [];
  const outerDiameterM =
    plastic?.kind === 'ribs' ? plastic.outerDiameterM + diameterM - nominal.diameterM : mandrelM;
  return {
    ...nominal,
    diameterM,
    pitchDeg,
    turns,
    feedHeightM,
    ...(strip && { strip }),
    ...(coatM > 0 && { insulation: { thicknessM: coatM, permittivity: 3.5 } }),
    ...(bendTurns > 0 && {
      profile: [
        { turn: bendTurns, diameterM, pitchDeg: flatDeg },
        { turn: bendTurns, diameterM, pitchDeg },
      ],
    }),
    ...(plastic && {
      dielectrics: [
        {
          ...plastic,
          outerDiameterM,
          innerDiameterM: outerDiameterM - 2 * build.wallM,
          permittivity: build.permittivity,
          lengthM: build.plasticLengthM,
        },
      ],
    }),
  };
}

/** The build after an adjustment that shifts its band. A cut is specified by the length of wire removed. */
export function reworked(build, change) {
  const aroundM = Math.PI * acrossM(build);
  const turnM = Math.hypot(aroundM, build.spacingM);
  const freeTurns = build.turns - build.bendTurns;
  switch (change.kind) {
    case 'leave':
      return build;
    case 'cut':
      return { ...build, turns: build.turns - change.wireM / turnM };
    case 'stretch': {
      const riseM = freeTurns * build.spacingM + change.lengthM;
      const runM = Math.sqrt((freeTurns * turnM) ** 2 - riseM ** 2);
      return build.nominal.dielectrics
        ? { ...build, turns: build.bendTurns + runM / aroundM, spacingM: (riseM * aroundM) / runM }
        : {
            ...build,
            spacingM: riseM / freeTurns,
            mandrelM: build.mandrelM + (runM / freeTurns - aroundM) / Math.PI,
          };
    }
    case 'respace':
      return {
        ...build,
        spacingM: build.spacingM + change.furtherM,
        plasticLengthM: build.plasticLengthM + freeTurns * change.furtherM,
      };
    default:
      return change.on === 'stockPipe'
        ? { ...build, mandrelM: change.mandrelM, wallM: change.wallM }
        : { ...build, mandrelM: build.mandrelM + change.widerM };
  }
}

/** The build with one dimension of its bend or strip increased by `byM`. A bend cannot slope downwards. */
export function trimmed(build, { size, byM }) {
  const { strip } = build;
  const moreTurns = byM / (Math.PI * acrossM(build));
  if (size === 'gap') return { ...build, feedHeightM: build.feedHeightM + byM };
  if (size === 'end') return { ...build, bendRiseM: Math.max(0, build.bendRiseM + byM) };
  if (!strip) return { ...build, bendTurns: build.bendTurns + moreTurns };
  if (size === 'length') return { ...build, strip: { ...strip, turns: strip.turns + moreTurns } };
  const end = strip.endWidthM !== undefined && { endWidthM: Math.max(0, strip.endWidthM + byM) };
  return { ...build, strip: { ...strip, widthM: strip.widthM + byM, ...end } };
}
