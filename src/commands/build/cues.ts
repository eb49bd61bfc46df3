import type { Cues } from '../../request/question/question.ts';

export const BUILD_CUES: Cues = {
  sure: {
    'состав*|записать|напиши*|написать|собери|собрать … обозначени*, как … обозначить|записать':
      'составь обозначение: метрическая, диаметр 20, шаг 1,5, левая',
    'write|build|compose … designation|callout, how … designate|specify, call it|this out':
      'write the designation for metric, diameter 20, pitch 1.5',
  },
};
