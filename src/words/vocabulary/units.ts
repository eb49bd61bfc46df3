import type { Meanings } from '../word-list.ts';

export const UNIT_WORDS = {
  um: { 'мкм, мк, микрон*': '/check M20 dP=20мкм', 'um, µm, μm, µ, μ, micron, microns': '/check M20 dP=20um' },
  mm: { 'мм, mm': '/check M20 dP=0.02mm' },
  cm: { 'см, cm': '/check M20 d=1.99cm' },
  m: { 'метр, метра, метров': 'шпилька М12 1 метр', 'meter, meters, metre, metres': 'M12 rod 1 metre' },
  in: {
    'дюйм, дюйма, дюймы, дюймов, дюймах': '/check 1/4-20 d=0,245 дюйма',
    'in, inch, inches': '/check 1/4-20 d=0.245in',
  },
  thou: { 'thou, mil, mils': '/check 1/4-20 dP=0.5thou' },
  min: { 'мин., минут*': '/check M20 da=30 мин', 'min, minute, minutes, arcmin': '/check M20 da=30min' },
  deg: { 'град., градус*': '/check M20 da=0,5 градуса', 'deg, degree, degrees': '/check M20 da=0.5deg' },
} satisfies Meanings<string>;
