// Helices on PVC pipe, as users build them.
import { woundOn } from '../src/core/design/fit-dielectric.ts';
import { starterDesign } from '../src/core/design/starter.ts';
import { readLink } from '../src/core/link/link.ts';

/** Its wide disc gives it two humps, at 1240 and 1980 MHz. */
export const LINK_B =
  '#v=1&d=0.052&a=13&n=7&f=2050000000&reflector=disc&boom=false&wire=0.002&feed=0.005&size=0.47&core=pipe&core.d=0.05&core.t=0.0018';
export const LINK_C =
  '#v=1&d=0.052&a=13&n=8&f=1900000000&reflector=disc&boom=false&wire=0.002&feed=0.005&size=0.16&core=pipe&core.d=0.05&core.t=0.0018';

export const designOf = (link) => readLink(link).settings.design;

/** The new helix for 2400 MHz, in 2.5 mm² house wire on 40 × 1.8 mm pipe, used at 2450 MHz. */
export const WIFI_ON_PIPE = woundOn(
  {
    ...starterDesign(2400e6, 'mm'),
    frequencyHz: 2450e6,
    wireDiameterM: 0.00178,
    insulation: 'pvc',
    core: 'pipe',
    coreWallM: 0.0018,
  },
  0.04,
);
