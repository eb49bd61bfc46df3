import { snapshotOnly } from '../support/laws.ts';

export default {
  'taper/parallel-mates': snapshotOnly('It holds names only; the tests of /compare try each pair.'),
};
