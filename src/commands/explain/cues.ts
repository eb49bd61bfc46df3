import type { Cues } from '../../request/question/question.ts';

export const EXPLAIN_CUES: Cues = {
  sure: {
    'из чего состоит, прокоммент*, символ*, написано!, к чему, прочита*, разбер*, разбор*, ликбез, по русски, словами!, *шифр*, *шыфр*, в виду, к чему относ*, объясн*, обьясн*, поясни*, разжу*, растолк*, *означа*, значит!, значат!, смысл*,  переведи* на, перевод*':
      'что значит М12х1,25-6g',
    'как … чита*|понима*|понять|прочесть|прочита*, что … такое, что|че|чо за, о чем, за что отвеча*, не понима*|пойму':
      'как читается S80х10-7h',
    'explain*, explanation, mean, meant, meaning, symbol, decode, decipher, translate, interpret, stand for, eli5, refer, understand, plain english, what is|whats the # in|on|after|at, break … down, breakdown':
      'what does M8x1-6H mean',
    'how … read, tell me about, what … tell|telling|saying|indicate|signify|denote, no sense, dont understand|get, bit about':
      'how do I read 3/8-24 UNF-3A',
  },
  likely: {
    'букв*, буков*, цифра!, число!, скобк*, дроб*, надпис*, запис*, почему, зачем, маркировк*':
      'зачем в М8-7H/8g дробь',
    'what does, что ли, whats lh|unc|unf|unef, what is #, whats #, letter, slash, callout, notation, suffix, why, confus*':
      'why is there a slash in M6-6H/6g',
  },
};
