import type { Cues } from '../../request/question/question.ts';

export const STEPS_CUES: Cues = {
  decisive: {
    'по действиям!|этапам!|пунктам!, пошагов*, поэтапн*, ход решения|расчет*|вычислени*, step by step':
      'объясни расчет М20 по действиям',
    'как … *считать|*считается|*считаются|*считали|*считал|вычисл*|рассчитыва*, how … calculat*|derive*|comput*':
      'как посчитать пределы М16-6g',
  },
  sure: {
    'распис*, распиш*, решени*, реши*, формул*, выкладк*, вычислени*, расчет*, рассчет*, вывод!, выводится!, выводятся!, по шагам!, промежуточн*, действия!, каким образом, умнож*':
      'распиши М20х2-6g',
    'научи*, арифметик*, обоснуй*, методик*, просчита*, откуда, как … получ*|найти|находи*|нашли|нашел, вычита*, вычесть':
      'откуда берутся отклонения у Tr36х6',
    'steps!, working!, workings!, worked!, your|the work!, work … out, calculation, calcs, formula, equation, math, maths':
      'show your work for M12-6g',
    'walk … through, derivation, solution, solve, come|comes from, how … got!|arrive, how … you get, how … get … limit|number|value|result|answer, teach':
      'walk me through M16-6g',
  },
  likely: { 'подробно!, задач*, домашк*, дз, homework': 'задача: М24-6H/6g' },
};
