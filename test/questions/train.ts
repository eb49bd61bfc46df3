import { writeFileSync } from 'node:fs';
import { COUNTS_FILE, countsModule } from './counts.ts';

writeFileSync(COUNTS_FILE, countsModule());
