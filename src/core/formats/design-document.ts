// The design as a JSON document, which the package exports as `Design`. It is a stored format, so a released field must
// keep its name, its meaning and its default. `design-codec.ts` converts it to and from the flat record that the rest of
// the source calls `Design`.

interface PlasticPart {
  material: 'pvc' | 'petg' | 'pla' | 'abs' | 'acrylic' | 'ptfe' | 'fibreglass';
  /** These two override the material's typical values. */
  permittivity?: number;
  lossTangent?: number;
  /** The outside diameter of a pipe, a rod or a radome. By default, a former touches the inside of the winding. */
  diameterM?: number;
  wallM?: number;
  /** How far the part extends beyond the tip of the winding. */
  overhangM?: number;
}

/** What the antenna must achieve. `searchDesigns` searches for it, and the design checks use the length and axial ratio. */
export interface DesignRequirements {
  /** The default is the design frequency alone. */
  band?: { lowHz: number; highHz: number };
  /** Without it, the search requires 12 dBic. */
  minGainDbic?: number;
  /** A target beamwidth, instead of a minimum gain. */
  hpbwDeg?: number;
  /** The default is 3 dB. */
  maxAxialRatioDb?: number;
  /** A limit for the page's plots. The search always chooses the best match that it can find. */
  maxVswr?: number;
  maxLengthM?: number;
  /** With a maximum width, the search also chooses the reflector. */
  maxWidthM?: number;
  /** Whether the search keeps the winding uniform (the default), or varies its pitch, or both its pitch and diameter. */
  winding?: 'uniform' | 'pitch' | 'both';
  /** The standard sizes from which the search must choose pipe and wire. */
  stock?: 'any' | 'metric' | 'inch';
  /** The outside diameter of a mandrel or pipe that the search must use. */
  mandrelDiameterM?: number;
}

/** A helical antenna and its match, as plain JSON. A size that is omitted is automatic: it scales with `diameterM`. */
export interface DesignDocument {
  version: 1;
  frequencyHz: number;
  /** The diameter of the helix, between wire centres. */
  diameterM: number;
  pitchDeg: number;
  turns: number;
  /** The winding direction. The default is right-hand, whose forward beam is RHCP. */
  handedness?: 'right' | 'left';
  /** The unit in which workshop sizes are rounded and messages are written. Lengths in fields are always in metres. */
  workshopUnit?: 'mm' | 'in';
  conductor?: {
    /** The default is a perfect conductor. `other` needs `conductivitySPerM`. */
    material?: 'perfect' | 'copper' | 'aluminium' | 'brass' | 'steel' | 'other';
    conductivitySPerM?: number;
    /** The diameter of the bare wire. With tape, it applies only to the feed wire. */
    diameterM?: number;
    /** Makes the winding a bare, flat tape. */
    tapeWidthM?: number;
    insulation?: {
      material: 'pvc' | 'pe' | 'ptfe' | 'enamel';
      thicknessM?: number;
      permittivity?: number;
      lossTangent?: number;
    };
  };
  feed?: {
    /** The height of the start of the winding above the reflector. */
    heightM?: number;
    /** The distance from the axis to the feed wire. By default, that wire is below the start of the winding. */
    radiusM?: number;
  };
  /** How the winding differs from a uniform helix. Ratios are relative to `diameterM` and `pitchDeg`. */
  shape?: {
    /** The top diameter of a conical winding, divided by its base diameter. */
    coneRatio?: number;
    /** `diameterRatio` is the tip's diameter, divided by what it would be without the taper. */
    endTaper?: { turns: number; diameterRatio: number };
    /** A free profile, instead of the other two. `fraction` runs from 0 at the feed to 1 at the tip. */
    knots?: { fraction: number; diameterRatio: number; pitchRatio: number }[];
  };
  reflector: {
    kind: 'disc' | 'square' | 'cup' | 'infinite';
    /** The diameter of a disc or of a cup's base, or the side of a square plate. */
    sizeM?: number;
    depthM?: number;
    /** A cup whose rim is wider than its base is a cone. */
    rimDiameterM?: number;
  };
  /** A metal tube on the axis. */
  boom?: { diameterM?: number };
  former?: PlasticPart & {
    kind: 'pipe' | 'rod' | 'printed';
    /** The ribs of a printed former. They extend `insideM` and `outsideM` beyond the wire. */
    ribs?: { count?: number; thicknessM?: number; insideM?: number; outsideM?: number };
    printing?: {
      holeClearanceM?: number;
      printerHeightM?: number;
      connectorOpeningM?: number;
      mountingHoleDiameterM?: number;
    };
  };
  radome?: PlasticPart;
  /** Without a bend, a strip or a line, the antenna is not matched. */
  match?: {
    /** The impedance of the feed line, to which the VSWR is referred. The default is 50 Ω. */
    referenceOhm?: number;
    /** A first section of lower pitch. `pitchRatio` is relative to `pitchDeg`, and is 0 for a level section. */
    bend?: { turns: number; pitchRatio: number };
    /** A metal strip under the start of the winding. */
    strip?: { turns: number; widthM: number; endWidthM?: number };
    /** A line between the connector and the feed point. Every kind but `own` is sized automatically, and `cable` chooses a stock cable. */
    line?: {
      kind: 'section' | 'quarterWave' | 'taper' | 'cable' | 'own';
      /** The frequency that an automatic line is designed for. The default is the design frequency. */
      frequencyHz?: number;
      /** A strip in air (the default), a round wire in air, microstrip on a board, or for an `own` line, a cable. */
      medium?: 'strip' | 'wire' | 'microstrip' | 'cable';
      /** The air under a strip, or under an `own` wire. */
      gapM?: number;
      board?: { thicknessM: number; permittivity: number };
      /** The sizes of an `own` line. `widthM` is a strip's width or a wire's diameter. */
      lengthM?: number;
      widthM?: number;
      /** The properties of an `own` cable. */
      impedanceOhm?: number;
      velocityFactor?: number;
    };
  };
  /** The dish that the helix feeds. Give either `focalRatio`, or both `diameterM` and `depthM`. */
  dish?: {
    /** The polarisation of the signal in the sky. The default is RHCP. */
    polarisation?: 'RHCP' | 'LHCP';
    focalRatio?: number;
    /** For an offset dish, the width of the rim. */
    diameterM?: number;
    depthM?: number;
    /** The long axis of an offset dish's rim. */
    heightM?: number;
    isGrid?: boolean;
  };
  requirements?: DesignRequirements;
}
