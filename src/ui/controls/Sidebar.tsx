import type { ReactNode } from 'react';
import { useStore } from '../../store/store.ts';
import { Measurements } from '../measurements/Measurements.tsx';
import { Construction } from './Construction.tsx';
import { Pins } from './Pins.tsx';
import { PresetMenu } from './PresetMenu.tsx';
import { Shortcuts } from './Shortcuts.tsx';
import { Slider } from './Slider.tsx';
import { ANGLE, FREQUENCY, TURNS, lengthIn } from './quantities.ts';

export function Sidebar(): ReactNode {
  const lengthUnit = useStore((state) => state.lengthUnit);
  return (
    <>
      <div className="sliders">
        <Slider name="diameterM" label="Diameter" quantity={lengthIn(lengthUnit)} />
        <Slider name="pitchDeg" label="Pitch angle" quantity={ANGLE} step={0.1} />
        <Slider name="turns" label="Turns" quantity={TURNS} step={0.25} />
        <Slider name="frequencyHz" label="Frequency" quantity={FREQUENCY} />
      </div>
      <div className="group">
        <PresetMenu />
        <Shortcuts />
      </div>
      <Construction />
      <Pins />
      <Measurements />
    </>
  );
}
