// The contents of Explore's Formulas section. This module is loaded when the section is first opened.
import type { ReactNode } from 'react';
import { isBackfireDesign } from '../../core/design/models.ts';
import { performanceOf } from '../../core/design/performance.ts';
import { krausEstimate, type Estimate } from '../../core/empirical/estimates.ts';
import { fixed, signed } from '../../core/units/format.ts';
import { MODEL_NAMES, type Subject } from '../../figures/scene.ts';
import { joinWarnings } from '../../core/warning.ts';
import { setState, useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Dimensions } from '../readouts/Dimensions.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { formulasFor, type Formula, type FormulaGroup } from './formulas.ts';
import { Term } from './Term.tsx';
import { Tex } from './Tex.tsx';
import './formulas.css';

/** How far the gain from Kraus's formula exceeds the gain in the main readout. */
function KrausExcess({ subject }: { subject: Subject }): ReactNode {
  const { design } = subject;
  const [gain] = performanceOf(design, subject).gainDbic;
  const kraus = krausEstimate(design, design.frequencyHz, 'gain15Dbi');
  if (gain.value === null || kraus.value === null || gain.stale || isBackfireDesign(design)) return '–';
  return (
    <span title={`Kraus’s gain minus the ${MODEL_NAMES[gain.source]} gain`}>
      <Qualified warnings={[...gain.warnings, ...kraus.warnings]}>
        {signed(kraus.value - gain.value, 1)} dB
      </Qualified>
    </span>
  );
}

/** The optional overlays on the plots, two more dimensions, and the solver's check. */
function Overlays({ subject }: { subject: Subject }): ReactNode {
  const showKraus = useStore((state) => state.showKraus);
  const showEmerson = useStore((state) => state.showEmerson);
  const { point } = subject;
  return (
    <div className="status-bar">
      <span className="hint">Show on the plots:</span>
      <span className="overlay">
        <Checkbox checked={showKraus} onChange={(checked) => setState({ showKraus: checked })}>
          Kraus
        </Checkbox>
        <span className="hint beside-check excess">
          <Term id="kraus">formula</Term>, gain error <KrausExcess subject={subject} />
        </span>
      </span>
      <span className="overlay">
        <Checkbox checked={showEmerson} onChange={(checked) => setState({ showEmerson: checked })}>
          Emerson
        </Checkbox>
        <span className="hint beside-check">
          <Term id="emerson">formula</Term>
        </span>
      </span>
      <Dimensions only={['spacing', 'length', 'wireLength']} />
      <span className="hint">
        <Term id="powerBalance">Solver check (power balance)</Term>{' '}
        {point?.stale === false ? `${fixed(100 * point.result.powerBalance, 1)} %` : '–'}
      </span>
    </div>
  );
}

const Value = ({ value, warnings }: Estimate<string>): ReactNode =>
  value === null ? '–' : <Qualified warnings={warnings}>{value}</Qualified>;

/** The values are plain text, not TeX, so that they can wrap and can change in every frame of a drag. */
function Row({ name, source, symbols, arithmetic, ratio, result, solved }: Formula): ReactNode {
  return (
    <li>
      <p className="formula-name">
        <strong>{name}</strong> <span className="hint">{source}</span>
      </p>
      <div className="working">
        <Tex>{symbols}</Tex>
        {result.value !== null && (
          <span className="arithmetic">
            = {arithmetic.split(/\^\{(.*?)\}/).map((part, i) => (i % 2 ? <sup key={i}>{part}</sup> : part))}
            {ratio && ` = ${ratio}`}
          </span>
        )}
      </div>
      <p className="formula-value">
        <span className="visually-hidden">Formula: </span>
        <Value {...result} />
      </p>
      <p className="solved-value" aria-busy={solved.stale}>
        <span className="visually-hidden">Full-wave: </span>
        <span className="value">
          {solved.warnings[0]?.code === 'off-axis' ? 'Off axis' : <Value {...solved} />}
        </span>
      </p>
    </li>
  );
}

function Group({ title, formulas }: FormulaGroup): ReactNode {
  const reasons = (hasValue: boolean): string =>
    joinWarnings(
      formulas.flatMap(({ result }) => ((result.value !== null) === hasValue ? result.warnings : [])),
    );
  const [missing, doubtful] = [reasons(false), reasons(true)];
  return (
    <section aria-label={title}>
      <div className="formula-head">
        <h2>{title}</h2>
        <span className="hint formula-value" aria-hidden>
          Formula
        </span>
        <span className="hint solved-value" aria-hidden>
          Full-wave
        </span>
      </div>
      <ul className="plain">
        {formulas.map((formula) => (
          <Row key={formula.name} {...formula} />
        ))}
      </ul>
      {missing && <p className="unreliable">No value is given where a formula does not apply: {missing}.</p>}
      {doubtful && <p className="unreliable">≈ marks a value outside the formula’s range: {doubtful}.</p>}
    </section>
  );
}

export default function FormulaPanel({ subject }: { subject: Subject }): ReactNode {
  return (
    <>
      <Overlays subject={subject} />
      <div className="card formulas">
        {formulasFor(subject).map((group) => (
          <Group key={group.title} {...group} />
        ))}
        <p className="hint">
          N is the number of turns, α the pitch angle and f the frequency in MHz. c = πD/λ is the
          circumference and L = NS/λ the length, both in wavelengths. The subscript p means at peak gain. G is
          a power ratio, so 10 log₁₀ G gives dB. AR is a field ratio, so it takes 20 log₁₀.
        </p>
      </div>
    </>
  );
}
