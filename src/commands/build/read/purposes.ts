import type { Meanings, WordList } from '../../../words/word-list.ts';

/** The words for each row of uses.csv. Where a text has words of several rows, the earlier row is the more particular. */
export const PURPOSE_WORDS: Meanings<string> = {
  shrink: {
    'с нагрев*, горяч~, неразъемн~, бандаж*, без шпонк*': '/build Ø40 с нагревом',
    'shrink, shrunk, permanent, force fit': '/build Ø40 shrink fit',
  },
  'light-press': {
    'легк~ запрессовк*, легкопрессов~, тонкостенн~, тонк~ втулк*': '/build Ø40 лёгкая запрессовка',
    'light press, thin bush*, thin wall*': '/build Ø40 light press',
  },
  press: {
    'запрессов*, прессов~, под пресс': '/build Ø40 запрессовать втулку',
    'press, pressed': '/build Ø40 press fit',
  },
  shock: { 'удар*, глух~': '/build Ø40 при ударах', 'shock, shocks': '/build Ø40 under shock' },
  dirty: {
    'гряз*, окраск*': '/build Ø40 работает в грязи',
    'dirt, dirty, painted, very loose': '/build Ø40 very loose',
  },
  hinge: { 'шарнир*, защелк*, петл*': '/build Ø40 шарнир', 'hinge, hinges, latch, latches': '/build Ø40 hinge' },
  'free-running': {
    'холост~, перекос*, широкоходов~': '/build Ø40 холостой шкив',
    'idler, free running': '/build Ø40 idler pulley',
  },
  'fast-bearing': {
    'быстроходн~, многоопорн~, легкоходов~': '/build Ø40 быстроходный подшипник скольжения',
    'fast, high speed': '/build Ø40 high-speed journal',
  },
  running: {
    'подшипник* скольжени*, вращ*, ходов~': '/build Ø40 подшипник скольжения',
    'plain bearing*, sleeve bearing*, journal, running, rotat*, turns, turning': '/build Ø40 running fit',
  },
  sliding: {
    'золотник*, плунжер*, направляющ*, скольжени*, скольз*': '/build Ø40 золотник',
    'spool, plunger, guide, guides, slide, slides, sliding': '/build Ø40 sliding fit',
  },
  removable: {
    'съемн~, часто снима*, сменн~, плотн~': '/build Ø40 съёмная деталь',
    'removable, detachable': '/build Ø40 removable',
  },
  spacer: {
    'распорн~, дистанционн~, проставк*, установочн~ кольц*': '/build Ø40 распорная втулка',
    'spacer, spacers, collar, collars': '/build Ø40 spacer',
  },
  keyed: {
    'шестерн*, зубчат~, шкив*, муфт*, на шпонк*, звездочк*, напряженн~': '/build Ø40 шестерня на шпонке',
    'gear, gears, pulley, pulleys, coupling, couplings, keyed, sprocket': '/build Ø40 keyed gear',
  },
  'rough-locating': { 'крышк*, под сварк*': '/build Ø40 крышка', 'cover, covers, weld*': '/build Ø40 cover' },
  'easy-locating': { 'легк~ сборк*': '/build Ø40 лёгкая сборка', 'easy assembly': '/build Ø40 easy assembly' },
  locating: {
    'центрир*, от руки, вручную': '/build Ø40 центрирование',
    'locating, location, locational, centring, centering, by hand, spigot': '/build Ø40 locating',
  },
  coarse: { 'груб~, люфт*': '/build Ø40 грубое соединение', 'coarse, loose, rough': '/build Ø40 loose fit' },
};

/** The seat of a rolling bearing goes by its load, which no table here covers. */
export const ROLLING_BEARING_WORDS: WordList = {
  'подшипник*, шарикоподшипник*, качени*': '/build Ø40 под подшипник',
  'bearing, bearings': '/build Ø40 ball bearing',
};
