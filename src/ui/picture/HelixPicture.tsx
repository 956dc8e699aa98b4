import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { isTape } from '../../core/antenna/conductor.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { backfireLabel } from '../../core/design/polarisation.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { squintDeg } from '../../core/solver/pattern.ts';
import { fixed, formatLength, trimmed } from '../../core/units/format.ts';
import { fullWaveOf } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';
import { describeDielectrics } from '../../core/design/material-text.ts';
import { isReliable, type PictureInput } from './compose.ts';
import { PICTURE_COLOURS } from './colours.ts';
import { createRenderer, type PictureRenderer } from './renderer.ts';

const REDUCED_MOTION = '(prefers-reduced-motion: reduce)';

/** Describes the solved beam or field. A result for an outdated design is not described. */
function describeResult({ point, shows }: PictureInput): string {
  if (point?.stale !== false) return '';
  if (shows === 'field')
    return ' A wave of current travels along the wire, and the field on the axis rotates with it.';
  const { beamOnAxis, hpbwDeg, warnings } = point.result;
  const beam = beamOnAxis
    ? `Its beam is ${backfireLabel(point.design) ?? 'along the axis'}, ${fixed(hpbwDeg, 0)}° wide.`
    : `There is no beam along the axis: the strongest lobe is ${squintDeg(point.result)}° off axis.`;
  return ` ${beam}${warnings.length > 0 ? ' This result is outside the solver’s validated range.' : ''}`;
}

/** The picture's text alternative, for screen readers. */
function describePicture(input: PictureInput): string {
  const { design, lengthUnit } = input;
  const { start, end, diametersM } = windingOfDesign(design);
  const diameter = [...new Set(diametersM)].map((metres) => formatLength(metres, lengthUnit)).join(' to ');
  const length = formatLength(end.heightM - start.heightM, lengthUnit);
  const turns = `${trimmed(design.turns)} ${design.handedness}-handed turns${isTape(design) ? ' of tape' : ''}`;
  const plastic = hasDielectric(design) ? `, with ${describeDielectrics(design)}` : '';
  const { hasWall, isInfinite, noun } = reflectorKindOf(design);
  const mounting = `${hasWall ? 'in' : 'on'} ${isInfinite ? 'an' : 'a'} ${noun}`;
  const strip = design.stripTurns > 0 ? ' A matching strip lies under the start of the winding.' : '';
  return `The helix to scale: ${turns}, ${diameter} across and ${length} long, ${mounting}${plastic}.${strip}${describeResult(input)}`;
}

interface HelixPictureProps {
  shows?: PictureInput['shows'];
  /** Adds a button that advances the wave while it is paused. */
  canStep?: boolean;
}

/**
 * An animated picture of the current design, with its solved beam and the current on its wire. It starts paused if
 * the user prefers reduced motion.
 */
export function HelixPicture({ shows = 'beam', canStep }: HelixPictureProps): ReactNode {
  const design = useStore((state) => state.design);
  const point = useStore((state) => fullWaveOf(state).point);
  const theme = useStore((state) => state.theme);
  const lengthUnit = useStore((state) => state.lengthUnit);
  const isDragging = useStore((state) => state.dragging !== null);
  const [isPlaying, setPlaying] = useState(() => !matchMedia(REDUCED_MOTION).matches);
  const input = useMemo(
    () => ({ design, point, theme, lengthUnit, shows }),
    [design, point, theme, lengthUnit, shows],
  );
  const canvas = useRef<HTMLCanvasElement>(null);
  const bar = useRef<HTMLSpanElement>(null);
  const renderer = useRef<PictureRenderer>(null);

  useEffect(() => {
    renderer.current = createRenderer(canvas.current!, bar.current!);
    return renderer.current.close;
  }, []);
  useEffect(() => renderer.current?.show(input, isDragging), [input, isDragging]);
  useEffect(() => renderer.current?.play(isPlaying), [isPlaying]);
  useEffect(() => {
    const query = matchMedia(REDUCED_MOTION);
    const onChange = (): void => setPlaying((was) => was && !query.matches);
    query.addEventListener('change', onChange);
    return () => query.removeEventListener('change', onChange);
  }, []);

  const colours = PICTURE_COLOURS[theme];
  return (
    <div className="helix-picture" data-sure={isReliable(point)}>
      <div className="stage">
        <canvas ref={canvas} role="img" aria-label={describePicture(input)} />
        <span ref={bar} className="scale-bar" />
      </div>
      <div className="picture-foot">
        <ul className="legend">
          <li>
            <i style={{ background: colours.positive }} /> Current, positive
          </li>
          <li>
            <i style={{ background: colours.negative }} /> negative
          </li>
          <li>
            <i className="lobe" />{' '}
            {shows === 'beam' ? 'Field pattern (full-wave)' : 'On-axis field, from behind'}
          </li>
        </ul>
        <button className="pause" onClick={() => setPlaying(!isPlaying)}>
          {isPlaying ? 'Pause' : 'Play'}
        </button>
        {canStep && (
          <button disabled={isPlaying} onClick={() => renderer.current?.step()}>
            Step
          </button>
        )}
      </div>
    </div>
  );
}
