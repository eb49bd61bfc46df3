import { build } from './commands/build/command.ts';
import { check } from './commands/check/command.ts';
import { details } from './commands/details/command.ts';
import { draw } from './commands/draw/command.ts';
import { drill } from './commands/drill/command.ts';
import { explain } from './commands/explain/command.ts';
import { fit } from './commands/fit/command.ts';
import { gauge } from './commands/gauge/command.ts';
import { help, start } from './commands/help.ts';
import { id } from './commands/id/command.ts';
import { lang } from './commands/lang.ts';
import { list } from './commands/list.ts';
import { privacy } from './commands/privacy.ts';
import { profile } from './commands/profile.ts';
import { report } from './commands/report/command.ts';
import { steps } from './commands/steps/command.ts';
import { svg } from './commands/svg.ts';
import { wires } from './commands/wires/command.ts';
import type { Command } from './request/command.ts';

/** Every command, in the order of menus, help and buttons. */
export const COMMANDS: readonly Command[] = [
  fit,
  details,
  profile,
  steps,
  gauge,
  wires,
  drill,
  check,
  explain,
  draw,
  report,
  svg,
  id,
  build,
  list,
  lang,
  privacy,
  help,
  start,
];
