import type { Cues } from '../../request/question/question.ts';

export const REPORT_CUES: Cues = {
  decisive: {
    'пдф*, pdf, docx, ворд*, отчет*, пояснительн*, распечат*, на|для печат*, report, printable, printout, print out, print it|this|that out':
      'сделай отчет по М20 в пдф',
  },
  sure: {
    'файл*, документ!, документом!, документе!, оформ*, выгруз*, скачать, напечатать!, напечатай*, курсов*':
      'оформи М16-7H/8g файлом',
    'document, doc, a|one|single|to file!, export, download, hand in, to print, write up, datasheet, word format':
      'M16 as a document',
  },
};
