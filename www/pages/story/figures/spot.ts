// One spot: a picture is slowed until it comes apart.

import { lengthOfTime, timesSlower } from '../../../views/quantities.ts';
import { slowing, type Figures, type Program } from '../figure.ts';

export const BOAT: Program = { name: 'boat.pal', machine: 'dec338' };

export const spot: Figures = {
  whole: {
    program: { name: 'dec338/duel', machine: 'dec338' },
    controls: [{ kind: 'toggle', isOn: (probe) => probe.view.isSlowMotion }],
    apply(probe, [isSlow]) {
      if (Boolean(isSlow) !== probe.view.isSlowMotion) probe.send({ slowMotion: Boolean(isSlow) });
    },
    read: ({ element: { speed } }) => ({
      isSlow: Number(speed < 1),
      times: timesSlower(speed),
      span: lengthOfTime(1 / speed),
    }),
  },

  boat: {
    program: BOAT,
    controls: [slowing(3.5)],
    apply: (probe, [decades]) => probe.slowBy(decades),
    read: (probe) => probe.pace,
  },
};
