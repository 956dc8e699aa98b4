import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { DESIGN_LIMITS } from '../../core/design/design.ts';
import { CIRCULAR_DB } from '../../core/review/fault.ts';
import {
  REQUEST_LABELS,
  REQUEST_LIMITS,
  bandOf,
  overridesParts,
  type DesignRequest,
} from '../../core/search/request.ts';
import { enterFrequency } from '../../store/resize-offer.ts';
import { requirementsApply, requestOf } from '../../core/settings/constraints.ts';
import { DEFAULT_GAIN_DBIC } from '../../core/settings/settings.ts';
import { updateSettings, getState, useStore } from '../../store/store.ts';
import { Field } from '../controls/Field.tsx';
import { Menu } from '../controls/Menu.tsx';
import { More } from '../controls/More.tsx';
import { ANGLE, DECIBELS, FREQUENCY, GAIN, lengthIn } from '../controls/quantities.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { FrequencyNotice } from './FrequencyNotice.tsx';
import { PartsNote } from './PartsNote.tsx';

const followDesignFrequency = (): void => updateSettings('request', { frequencyHz: null, upToHz: null });

/**
 * A single frequency is shared with the current design. A band stores its own lower edge, because loading a candidate
 * moves the design frequency to the centre of the band.
 */
function enterOperatingFrequency(frequencyHz: number): void {
  if (getState().request.upToHz !== null) return updateSettings('request', { frequencyHz });
  enterFrequency(frequencyHz);
  followDesignFrequency();
}

const clearBand = (): void =>
  requirementsApply(getState()) ? followDesignFrequency() : updateSettings('request', { upToHz: null });

export function RequestForm(): ReactNode {
  const request = useStore(useShallow(requestOf));
  const enteredGainDbic = useStore((state) => state.request.leastGainDbic);
  const specification = useStore((state) => state.search?.specification);
  const unit = useStore((state) => state.lengthUnit);
  const bindField = <Name extends Exclude<keyof DesignRequest, 'aim' | 'winding' | 'stock'>>(
    name: Name,
  ): { value: DesignRequest[Name]; onEnter: (value: number) => void } => ({
    value: request[name],
    onEnter: (value) => updateSettings('request', { [name]: value }),
  });
  const optional = (name: keyof DesignRequest): { placeholder: string; onClear: () => void } => ({
    placeholder: 'optional',
    onClear: () => updateSettings('request', { [name]: null }),
  });
  return (
    <section className="card form" aria-label="Requirements">
      <h2>Requirements</h2>
      <Field
        label="Operating frequency"
        quantity={FREQUENCY}
        limits={DESIGN_LIMITS.frequencyHz}
        value={request.frequencyHz}
        onEnter={enterOperatingFrequency}
      />
      <Field
        label="Upper frequency"
        quantity={FREQUENCY}
        limits={DESIGN_LIMITS.frequencyHz}
        value={request.upToHz}
        placeholder="optional"
        onEnter={(upToHz) => updateSettings('request', { frequencyHz: request.frequencyHz, upToHz })}
        onClear={clearBand}
      />
      <FrequencyNotice bandHz={bandOf(request)} onFollow={followDesignFrequency} />
      <div className="field menu">
        Design for
        <Segmented
          label="Design for"
          options={[
            ['gain', 'Gain'],
            ['beamwidth', 'Beamwidth'],
          ]}
          value={request.aim}
          onChange={(aim) => updateSettings('request', { aim })}
        />
      </div>
      {request.aim === 'gain' ? (
        <Field
          key="gain"
          label={REQUEST_LABELS.leastGainDbic}
          quantity={GAIN}
          limits={REQUEST_LIMITS.leastGainDbic}
          {...bindField('leastGainDbic')}
          {...optional('leastGainDbic')}
          value={enteredGainDbic}
          placeholder={String(DEFAULT_GAIN_DBIC)}
        />
      ) : (
        <Field
          key="beamwidth"
          label={REQUEST_LABELS.hpbwDeg}
          quantity={ANGLE}
          limits={REQUEST_LIMITS.hpbwDeg}
          {...bindField('hpbwDeg')}
        />
      )}
      <Field
        label={REQUEST_LABELS.longestM}
        quantity={lengthIn(unit)}
        atHz={request.frequencyHz}
        limits={REQUEST_LIMITS.longestM}
        {...bindField('longestM')}
        {...optional('longestM')}
      />
      <Field
        label={REQUEST_LABELS.widestM}
        quantity={lengthIn(unit)}
        atHz={request.frequencyHz}
        limits={REQUEST_LIMITS.widestM}
        {...bindField('widestM')}
        {...optional('widestM')}
      />
      <More
        label="Axial ratio, winding and stock parts"
        isInUse={
          request.worstAxialRatioDb !== null || request.winding !== 'uniform' || overridesParts(request)
        }
      >
        <div className="form">
          <Field
            label={REQUEST_LABELS.worstAxialRatioDb}
            quantity={DECIBELS}
            limits={REQUEST_LIMITS.worstAxialRatioDb}
            {...bindField('worstAxialRatioDb')}
            {...optional('worstAxialRatioDb')}
            placeholder={String(CIRCULAR_DB)}
          />
          <Menu
            label="Winding"
            options={[
              ['uniform', 'Uniform'],
              ['pitch', 'Variable pitch'],
              ['both', 'Variable pitch and diameter'],
            ]}
            value={request.winding}
            onChange={(winding) => updateSettings('request', { winding })}
          />
          <Menu
            label="Parts"
            options={[
              ['any', 'Current parts'],
              ['metric', 'Metric stock'],
              ['inch', 'Inch stock'],
            ]}
            value={request.stock}
            onChange={(stock) => updateSettings('request', { stock })}
          />
          {request.stock !== 'any' && (
            <p className="hint">
              The search assumes{' '}
              {request.stock === 'inch' ? 'Schedule 40 pipe' : 'the thinnest wall sold for each pipe size'}.
              Measure the wall of your pipe, because its thickness shifts the band.
            </p>
          )}
          <Field
            label={REQUEST_LABELS.mandrelM}
            quantity={lengthIn(unit)}
            atHz={request.frequencyHz}
            limits={DESIGN_LIMITS.diameterM}
            {...bindField('mandrelM')}
            {...optional('mandrelM')}
          />
        </div>
      </More>
      {specification && <PartsNote specification={specification} />}
    </section>
  );
}
