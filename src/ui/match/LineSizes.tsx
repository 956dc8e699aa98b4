import type { ReactNode } from 'react';
import type { LineStation } from '../../core/match/match.ts';
import { MEDIUM_NAMES } from '../../core/match/names.ts';
import { fixed, formatMhz, formatPartSize, trimmed } from '../../core/units/format.ts';
import { joinWarnings } from '../../core/warning.ts';
import { useStore } from '../../store/store.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useMatch } from './use-match.ts';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

/** The dimensions of the matching line. `hasInputs` leaves out those that inputs beside this component already show. */
export function LineSizes({ hasInputs = false }: { hasInputs?: boolean }): ReactNode {
  const { network, matchHz, medium, boardPermittivity } = useStore((state) => state.design);
  const unit = useStore((state) => state.lengthUnit);
  const { point } = useFullWave();
  const { part, problem, stale } = useMatch();
  if (problem) return <p className="caution">{problem}</p>;
  const isOwn = network === 'own';
  if (!part || !(point || isOwn))
    return <p className="hint">The line’s dimensions appear when the feed impedance has been solved.</p>;

  // The solver's warnings do not apply to dimensions that the user has entered.
  const solved = isOwn ? null : point;
  const warnings = [...part.warnings, ...(solved?.result.warnings ?? [])];
  const warningNote = warnings.length > 0 && (
    <p className="hint unreliable">≈ These values may be inaccurate: {joinWarnings(warnings)}.</p>
  );
  const size = (metres: number): ReactNode => (
    <Qualified warnings={warnings}>{formatPartSize(metres, unit)}</Qualified>
  );
  if (hasInputs)
    return (
      <>
        {part.cable ? (
          part.cable.name && <Facts facts={[['Cable', part.cable.name]]} />
        ) : (
          <Facts facts={[['Line impedance', `${fixed(part.stations[0]!.ohm, 1)} Ω`, 'lineImpedance']]} />
        )}
        {warningNote}
      </>
    );
  if (part.cable)
    return (
      <div className="stack" aria-busy={stale}>
        <Facts
          facts={[
            ...(part.cable.name ? [['Cable', part.cable.name] as const] : []),
            ['Cable length', size(part.lengthM)],
            ['Cable impedance', `${trimmed(part.cable.ohm)} Ω`, 'lineImpedance'],
            ['Velocity factor', trimmed(part.cable.velocityFactor)],
          ]}
        />
        <p className="hint">
          The cable runs behind the reflector, from the connector to the feed point. The length is that of the
          braid, which is bonded to the reflector. Keep the stripped ends short.
          {solved &&
            ` It is cut for ${formatMhz(matchHz ?? solved.design.frequencyHz, 7)}. If your cable has another velocity factor, scale the length in proportion.`}
        </p>
        {warningNote}
      </div>
    );
  const [first] = part.stations as [LineStation];
  const isWire = medium === 'wire';
  const [varyingName, varying] = isWire
    ? ['Gap under the line', (station: LineStation) => station.heightM - station.widthM / 2]
    : ['Line width', (station: LineStation) => station.widthM];
  const fixedDimension: Fact = isWire
    ? ['Bare wire diameter', size(first.widthM)]
    : [
        medium === 'strip'
          ? 'Height over the ground plane'
          : `Board thickness (permittivity ${boardPermittivity})`,
        size(first.heightM),
      ];
  const isUniform = part.stations.length === 1;

  return (
    <div className="stack" aria-busy={stale}>
      <Facts
        facts={[
          ['Line length', size(part.lengthM)],
          fixedDimension,
          ...(isUniform
            ? ([
                [varyingName, size(varying(first))],
                ['Line impedance', `${fixed(first.ohm, 1)} Ω`, 'lineImpedance'],
              ] as const)
            : []),
        ]}
      />
      {!isUniform && (
        <table className="stations">
          <ColumnHeads names={['From the connector', varyingName, 'Impedance']} />
          <tbody>
            {part.stations.map((station, index) => (
              <tr key={index}>
                <td>{formatPartSize(station.fromConnectorM, unit)}</td>
                <td>{size(varying(station))}</td>
                <td>{fixed(station.ohm, 0)} Ω</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <p className="hint">
        {MEDIUM_NAMES[medium]}, from the connector to the feed point.
        {solved &&
          network !== 'taper' &&
          ` The line is designed for ${formatMhz(matchHz ?? solved.design.frequencyHz, 7)}.`}
      </p>
      {warningNote}
    </div>
  );
}
