// Words that fit several families of threads. A word that names one family stands in that family's module.
import type { WordList } from '../word-list.ts';

export const METRIC_WORDS: WordList = { 'метрическ~, метрич.': 'метрическая 12х1,5', metric: 'metric 12x1.5' };

export const TAPER_WORDS: WordList = {
  'коническ~, конич., кон., конус*': 'коническая 20х1,5',
  'taper, tapered, kegelig': 'tapered 20x1.5',
};

export const PIPE_WORDS: WordList = { 'трубн~, трубн., труб.': 'трубная 1/2', pipe: '1/2 pipe' };
export const INCH_WORDS: WordList = { 'дюймов~': 'дюймовая 1/4-20', imperial: 'imperial 1/4-20' };
export const ROUND_WORDS: WordList = { 'круглая, круглой, круглую': 'круглая 40х4', round: 'round 40x4' };

export const INTERFERENCE_WORDS: WordList = {
  'натяг*, туг~': '/build M с натягом',
  interference: '/build M interference',
};
export const TRANSITION_WORDS: WordList = {
  'переходн~, переход.': '/build M переходная',
  transition: '/build M transition',
};
