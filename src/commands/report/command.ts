import { sections } from '../../answer/blocks.ts';
import { headline, summarise } from '../../answer/limits.ts';
import { defineJointCommand } from '../../request/joint-command.ts';
import type { Phrase } from '../../words/phrase.ts';
import { REPORT_CUES } from './cues.ts';
import { renderPdf } from './document/pdf.ts';
import { conclusionOf } from './words/conclusion.ts';
import { reportOf } from './words/report.ts';

const CONTENTS: Phrase = {
  ru: 'Отчёт в PDF, формат A4: расшифровка, расчёт, таблица размеров, схемы, чертежи, вывод и стандарты.',
  en: 'An A4 report in PDF: the decoding, the worked solution, a table of sizes, diagrams, drawings, a conclusion and the standards.',
};

export const report = defineJointCommand({
  name: 'report',
  alias: 'r',
  group: 'study',
  description: {
    ru: 'Отчёт в PDF: расшифровка, расчёт, схемы, чертежи и вывод',
    en: 'A PDF report: decoding, solution, diagrams, drawings and conclusion',
  },
  example: { ru: 'M20×2-5H/5g6g', en: 'M20×2-5H/5g6g' },
  cues: REPORT_CUES,
  button: { label: { ru: 'Отчёт PDF', en: 'PDF report' } },
  inline: false,
  reply: ({ joint, style, write, fileName }) => {
    const name = `${fileName('report')}.pdf`;
    return {
      summary: write.say(summarise(joint, style.unit)),
      blocks: sections(headline(joint, style.unit, write), [write.text(CONTENTS)], write.notes(joint.notes)),
      attachment: { name, bytes: async () => renderPdf(reportOf(joint, style)) },
      json: () => ({ file: name, conclusion: conclusionOf(joint, style.unit).map(write.say) }),
    };
  },
});
