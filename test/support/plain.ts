import { jointOf } from '../../src/families/joints.ts';
import { CLASS_LETTERS, GRADES } from '../../src/families/plain/classes.ts';

/** The joint that a text names; throws if it names none. */
export function readJoint(text: string) {
  const joint = jointOf(text);
  if (!joint) throw new Error(`${text} is refused`);
  return joint;
}

/** Every letter of either side with every grade, whether or not the standard defines it anywhere. */
export const EVERY_CLASS = CLASS_LETTERS.flatMap((letter) =>
  GRADES.flatMap((grade) => [letter + grade, letter.toUpperCase() + grade]),
);

/** Plain sizes of every kind, with their extremes and their odd cases. */
export const PLAIN_SAMPLES = [
  ...['Ø20 H7/g6', 'Ø55 H8/m7', 'Ø40 H7/s6', 'Ø1 H5/g4', 'Ø3150 H11/c11', 'Ø20 H7/h6', 'Ø2 H7/p6', 'Ø30 JS7/js6'],
  ...['Ø100 K7/h6', 'Ø450 ZC8/h7', 'Ø20 F8/k6', 'Ø20 H7', 'Ø20 js7', 'Ø0.1 js01', 'Ø2999.999 js3', 'Ø200 u6'],
  ...['10N9', '10 P9/h9', '20m6', 'Ø40 L0/k6', 'Ø80 H7/l0 tapered', 'Ø40 L6', '45 ISO 2768-m', 'Ø20 +0,03 -0,01'],
  ...['отверстие Ø45 ГОСТ 30893.1-c', 'фаска 2 ISO 2768-f', 'Ø2000 ±6', 'Ø20А', 'Ø20 H17/h17', 'Ø20 H7/h5'],
];
